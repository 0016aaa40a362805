import * as z from 'zod';
import { BookUsed } from '../feeds/fields';
import { Entry } from '../services/steps';
import * as fields from './fields';
import type { Route } from './route';

export const RunStatus = z.enum(['running', 'open', 'finished', 'rejected', 'failed', 'cancelled']);
export type RunStatus = z.output<typeof RunStatus>;

export const RunSummary = z
  .object({
    id: fields.Uuid,
    name: z.string().optional(),
    status: RunStatus.describe('`open` waits for another cycle. `failed` can be resumed.'),
    book: BookUsed.optional().describe('The version of the book that it ran on.'),
    cycles: z.int().describe('How many cycles it has been given.'),
    cyclesDone: z.int(),
    entries: z.int().describe('The length of its log so far.'),
    drill: z.boolean().describe('Whether it is the run of the drill with this id.'),
    submittedBy: z.string(),
    submittedAt: fields.Instant,
    endedAt: fields.Instant.optional(),
    reason: z.string().optional().describe('Why it was rejected or failed. Not shown to members.'),
  })
  .meta({ id: 'Run' });
export type RunSummary = z.output<typeof RunSummary>;

export const NumberedEntry = z
  .object({ number: z.int().describe('Its place in the log, from 1.'), entry: Entry })
  .meta({ id: 'NumberedEntry' });

const tag = 'Runs';
export const RUN_READERS = ['operator', 'committee', 'observer', 'member'] as const;
export const RunParams = z.object({ run: fields.Uuid });
const read = { tag, method: 'GET', roles: RUN_READERS, params: RunParams } as const;
const change = { tag, method: 'POST', roles: ['operator'], params: RunParams } as const;
const theRun = { status: 200, description: 'The run.', schema: RunSummary } as const;

export const submitRun = {
  id: 'submitRun',
  tag,
  method: 'POST',
  path: '/v1/runs',
  summary: 'Submit a scenario',
  description: 'An accepted run is stored before this answers, and goes on through any restart.',
  roles: ['operator'],
  query: z.object({
    open: fields.Flag.default(false).describe("Stay open after the scenario's own cycles."),
  }),
  headers: fields.IdempotencyHeader,
  upload: {
    part: 'scenario',
    description: 'A scenario in YAML or JSON.',
    example: [
      'members: [{ id: A, baseFund: 100m }, { id: B, baseFund: 300m }]',
      'accounts: [{ id: A-house, member: A, performanceBond: 50m }]',
      'cycles:',
      '  - date: 2020-04-20',
      '    events:',
      '      - { type: default, member: A }',
      '      - { type: loss, account: A-house, amount: 400m }',
      '',
    ].join('\n'),
  },
  reply: { ...theRun, status: 202 },
} as const satisfies Route;

export const listRuns = {
  id: 'listRuns',
  tag,
  method: 'GET',
  path: '/v1/runs',
  summary: 'List the runs, newest first',
  roles: RUN_READERS,
  query: fields.PageQuery.extend({ status: RunStatus.optional() }),
  reply: {
    status: 200,
    description: 'A page of runs.',
    schema: z.object({ runs: z.array(RunSummary), ...fields.nextPage }),
  },
} as const satisfies Route;

export const getRun = {
  ...read,
  id: 'getRun',
  path: '/v1/runs/{run}',
  summary: "Read a run's status",
  query: z.object({
    wait: fields.wholeNumber(0, 30).default(0).describe('Seconds to wait while it is running.'),
  }),
  reply: theRun,
} as const satisfies Route;

export const getScenario = {
  ...read,
  id: 'getScenario',
  path: '/v1/runs/{run}/scenario',
  summary: "Download a run's scenario as it was sent",
  roles: ['operator', 'committee', 'observer'],
  query: z.object({
    file: fields.Label.optional().describe('A table that was sent with it, by the path it names.'),
  }),
  reply: { status: 200, description: 'The file.', mediaType: 'application/octet-stream' },
} as const satisfies Route;

const after = fields.Cursor.default(0).describe('Begin after the entry with this number.');

export const listEvents = {
  ...read,
  id: 'listEvents',
  path: '/v1/runs/{run}/events',
  summary: "Read a run's log",
  description: "Each entry holds one service's events in answer to one step.",
  query: z.object({ limit: fields.PageQuery.shape.limit, cursor: after }),
  reply: {
    status: 200,
    description: 'A page of entries. Large entries make it shorter than `limit`.',
    schema: z.object({ entries: z.array(NumberedEntry), ...fields.nextPage }),
  },
} as const satisfies Route;

export const followRun = {
  ...read,
  id: 'followRun',
  path: '/v1/runs/{run}/stream',
  summary: 'Follow a run live',
  description:
    'Server-sent events. An `entry` event holds a NumberedEntry, with its number as the id. A ' +
    '`run` event holds the Run whenever that changes. The stream ends when the run is neither ' +
    'running nor open.',
  query: z.object({
    cursor: after,
    entries: fields.Flag.default(true).describe('`false` sends only `run` events.'),
  }),
  headers: z.object({
    'last-event-id': z
      .string()
      .regex(/^\d{1,15}$/)
      .optional()
      .describe('Takes the place of `cursor` when a client reconnects, to any replica.'),
  }),
  reply: { status: 200, description: 'The stream.', mediaType: 'text/event-stream' },
} as const satisfies Route;

export const cancelRun = {
  ...change,
  id: 'cancelRun',
  path: '/v1/runs/{run}/cancel',
  summary: 'Cancel a run',
  reply: theRun,
  refusals: { 409: 'It has finished, or was rejected.' },
} as const satisfies Route;

export const resumeRun = {
  ...change,
  id: 'resumeRun',
  path: '/v1/runs/{run}/resume',
  summary: 'Resume a failed run from the step that failed',
  description: 'For a run that is still running, this sends its current step again.',
  reply: theRun,
  refusals: { 409: 'It has neither failed nor is running.' },
} as const satisfies Route;

export const deleteRun = {
  ...change,
  id: 'deleteRun',
  method: 'DELETE',
  path: '/v1/runs/{run}',
  summary: 'Delete a run from every service, stopping it first',
  reply: { status: 204, description: 'It is deleted.' },
} as const satisfies Route;
