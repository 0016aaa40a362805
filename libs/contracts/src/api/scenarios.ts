import * as z from 'zod';
import { Comparison } from '../report';
import { CalendarDate, Session } from '../values';
import { IdempotencyHeader, Label, Uuid } from './fields';
import { ProblemDetails } from './problem';
import type { Route } from './route';
import { getScenario, RunParams, RunSummary, submitRun } from './runs';

const price = z.string().describe('A decimal.');

export const ScenarioOutline = z
  .object({
    rulebook: z.string(),
    members: z.array(z.string()),
    accounts: z.int(),
    positions: z.int(),
    contracts: z.array(z.object({ id: z.string(), product: z.string(), price })),
    cycles: z.array(
      z.object({
        date: CalendarDate,
        session: Session,
        prices: z.record(z.string(), price),
        defaults: z.array(z.string()).describe('The members that it declares in default.'),
      }),
    ),
    notes: z.array(z.string()).describe('What the reader did that a user should know.'),
  })
  .meta({ id: 'ScenarioOutline' });
export type ScenarioOutline = z.output<typeof ScenarioOutline>;

export const ScenarioCheck = z
  .object({
    problems: ProblemDetails.shape.problems.unwrap(),
    files: z.array(z.string()).describe('Every path that it names, whether or not it was sent.'),
    outline: ScenarioOutline.optional().describe('Given if there is no problem.'),
  })
  .meta({ id: 'ScenarioCheck' });
export type ScenarioCheck = z.output<typeof ScenarioCheck>;

export const WhatIf = z
  .strictObject({
    prices: z
      .array(z.strictObject({ cycle: z.int().min(1), contract: Label, price: Label }))
      .max(1000)
      .optional()
      .describe('Settlement prices, spelt as in a scenario. Cycles count from 1.'),
    defaulter: z
      .strictObject({ from: Label, to: Label })
      .optional()
      .describe('The two members change places in the events. Each keeps its own book.'),
  })
  .meta({ id: 'WhatIf' });
export type WhatIf = z.output<typeof WhatIf>;

const tag = 'Scenarios';

export const checkScenario = {
  id: 'checkScenario',
  tag,
  method: 'POST',
  path: '/v1/check',
  summary: 'Find the mistakes in a scenario, and keep nothing',
  description: 'It is read as a submitted one is. No rule is run, so a run may still be rejected.',
  roles: ['operator'],
  upload: submitRun.upload,
  reply: { status: 200, description: 'Its problems, or else its outline.', schema: ScenarioCheck },
} as const satisfies Route;

export const getOutline = {
  id: 'getOutline',
  tag,
  method: 'GET',
  path: '/v1/runs/{run}/outline',
  summary: "Read what a run's scenario holds",
  roles: getScenario.roles,
  params: RunParams,
  reply: {
    status: 200,
    description: 'Its outline, with any cycles added since, and the files that were sent with it.',
    schema: z.object({ outline: ScenarioOutline, files: z.array(z.string()) }),
  },
} as const satisfies Route;

export const runWhatIf = {
  id: 'runWhatIf',
  tag,
  method: 'POST',
  path: '/v1/runs/{run}/what-if',
  summary: 'Run the same scenario with other prices or another defaulter',
  description: 'The new run has the very book of this one, whatever a feed has sent since.',
  roles: ['operator'],
  params: RunParams,
  headers: IdempotencyHeader,
  body: WhatIf,
  reply: { status: 202, description: 'The new run.', schema: RunSummary },
  refusals: { 422: 'It changes nothing, or names what the scenario does not have.' },
} as const satisfies Route;

export const getComparison = {
  id: 'getComparison',
  tag: 'Results',
  method: 'GET',
  path: '/v1/comparison',
  summary: 'Set two runs side by side',
  roles: getScenario.roles,
  query: z.object({ baseline: Uuid, other: Uuid }),
  reply: {
    status: 200,
    description: 'As `clearfall compare --json` gives it.',
    schema: Comparison.meta({ id: 'Comparison' }),
  },
  refusals: {
    404: 'There is no such run.',
    409: 'One of them is neither finished nor open.',
    422: 'The rules rejected one of them.',
  },
} as const satisfies Route;
