import * as z from 'zod';
import { SWEEP_LIMITS } from '../names';
import { JobReport } from '../sweep/reports';
import * as fields from './fields';
import type { Route } from './route';
import { RUN_READERS } from './runs';
import { PathsQuery, ReverseQuery, SweepQuery, TrialQuery } from './sweep-options';

export const SweepKind = z.enum(['sweep', 'reverse', 'paths']);
export type SweepKind = z.output<typeof SweepKind>;

export const SweepStatus = z.enum(['running', 'finished', 'rejected', 'failed', 'cancelled']);
export type SweepStatus = z.output<typeof SweepStatus>;

export const SweepSummary = z
  .object({
    id: fields.Uuid,
    kind: SweepKind,
    name: z.string().optional().describe("The scenario's."),
    status: SweepStatus.describe('`rejected`: the rules refuse the market that a shock makes.'),
    shocks: z.int(),
    defaults: z.int(),
    slices: z.int().describe('How many pieces the work is cut into.'),
    slicesDone: z.int(),
    submittedBy: z.string(),
    submittedAt: fields.Instant,
    endedAt: fields.Instant.optional(),
    reason: z.string().optional().describe('Why it was rejected or failed. Not shown to members.'),
  })
  .meta({ id: 'Sweep' });
export type SweepSummary = z.output<typeof SweepSummary>;

const tag = 'Sweeps';
const SweepParams = z.object({ sweep: fields.Uuid });
const read = { tag, method: 'GET', roles: RUN_READERS, params: SweepParams } as const;
const change = { tag, method: 'POST', roles: ['operator'], params: SweepParams } as const;
const theSweep = { status: 200, description: 'The sweep.', schema: SweepSummary } as const;

const start = {
  tag,
  method: 'POST',
  description:
    'The body is multipart. Beside the scenario and its tables it holds a part called `shocks`, ' +
    'or the price files that `history` names. The query holds the options of the command line. ' +
    'An accepted sweep is stored before this answers, and goes on through any restart.',
  roles: ['operator'],
  headers: fields.IdempotencyHeader,
  upload: {
    part: 'scenario',
    description: 'A scenario in YAML or JSON. Its book and rules are used, and its cycles are not.',
  },
  reply: { ...theSweep, status: 202 },
  refusals: { 422: 'The input cannot be read, or the work is too large to finish.' },
} as const;

export const startSweep = {
  ...start,
  id: 'startSweep',
  path: '/v1/sweeps',
  summary: 'Try every shock with every set of defaulters',
  query: SweepQuery,
} as const satisfies Route;

export const startReverse = {
  ...start,
  id: 'startReverse',
  path: '/v1/sweeps/reverse',
  summary: 'Find the smallest multiple of each shock that breaks each layer',
  query: ReverseQuery,
} as const satisfies Route;

export const startPaths = {
  ...start,
  id: 'startPaths',
  path: '/v1/sweeps/paths',
  summary: 'Simulate random paths of several days',
  query: PathsQuery,
} as const satisfies Route;

export const listSweeps = {
  id: 'listSweeps',
  tag,
  method: 'GET',
  path: '/v1/sweeps',
  summary: 'List the sweeps of every kind, newest first',
  roles: RUN_READERS,
  query: fields.PageQuery.extend({ status: SweepStatus.optional() }),
  reply: {
    status: 200,
    description: 'A page of sweeps.',
    schema: z.object({ sweeps: z.array(SweepSummary), ...fields.nextPage }),
  },
} as const satisfies Route;

export const getSweep = {
  ...read,
  id: 'getSweep',
  path: '/v1/sweeps/{sweep}',
  summary: "Read a sweep's status and progress",
  query: z.object({
    wait: fields.wholeNumber(0, 30).default(0).describe('Seconds to wait while it is running.'),
  }),
  reply: theSweep,
} as const satisfies Route;

export const followSweep = {
  ...read,
  id: 'followSweep',
  path: '/v1/sweeps/{sweep}/stream',
  summary: "Follow a sweep's progress live",
  description:
    'Server-sent events. A `sweep` event holds the Sweep at once, and then as it changes. The ' +
    'stream ends when the sweep is no longer running.',
  reply: { status: 200, description: 'The stream.', mediaType: 'text/event-stream' },
} as const satisfies Route;

export const getSweepReport = {
  ...read,
  id: 'getSweepReport',
  path: '/v1/sweeps/{sweep}/report',
  summary: "Read a sweep's report",
  description:
    'The bytes that `clearfall sweep`, `reverse` or `paths` prints with `--json`. A member gets ' +
    "the totals and its own rows, and no other member's.",
  reply: { status: 200, description: 'The report.', schema: JobReport.meta({ id: 'SweepReport' }) },
  refusals: { 409: 'It has not finished.', 422: 'The rules refuse one of its shocks.' },
} as const satisfies Route;

export const getSweepPage = {
  ...getSweepReport,
  id: 'getSweepPage',
  path: '/v1/sweeps/{sweep}/report.html',
  summary: "Download a sweep's report as one offline HTML file",
  description: 'It holds what `getSweepReport` gives the same caller, and no more.',
  reply: { status: 200, description: 'What `--html` writes.', mediaType: 'text/html' },
} as const satisfies Route;

const asScenario = {
  ...read,
  roles: ['operator', 'observer'],
  reply: {
    status: 200,
    description: 'A scenario that needs no other file, and can be submitted as a run.',
    mediaType: 'application/yaml',
  },
} as const;

export const getTrial = {
  ...asScenario,
  id: 'getTrial',
  path: '/v1/sweeps/{sweep}/trial',
  summary: 'Write one trial as a scenario, as `clearfall trial` does',
  query: TrialQuery,
  refusals: { 422: 'The sweep has no such shock or member.' },
} as const satisfies Route;

export const getPath = {
  ...asScenario,
  id: 'getPath',
  path: '/v1/sweeps/{sweep}/paths/{path}',
  summary: 'Write one path as a scenario, as `clearfall paths --path` does',
  params: SweepParams.extend({ path: fields.wholeNumber(1, SWEEP_LIMITS.paths) }),
  refusals: { 409: 'It is not a sweep of paths.' },
} as const satisfies Route;

export const cancelSweep = {
  ...change,
  id: 'cancelSweep',
  path: '/v1/sweeps/{sweep}/cancel',
  summary: 'Cancel a sweep',
  reply: theSweep,
  refusals: { 409: 'It has finished, or was rejected.' },
} as const satisfies Route;

export const resumeSweep = {
  ...change,
  id: 'resumeSweep',
  path: '/v1/sweeps/{sweep}/resume',
  summary: 'Resume a failed sweep, keeping the slices that are done',
  description: 'For a sweep that is still running, this sends its unanswered slices again.',
  reply: theSweep,
  refusals: { 409: 'It has neither failed nor is running.' },
} as const satisfies Route;

export const deleteSweep = {
  ...change,
  id: 'deleteSweep',
  method: 'DELETE',
  path: '/v1/sweeps/{sweep}',
  summary: 'Delete a sweep from every service, stopping it first',
  reply: { status: 204, description: 'It is deleted.' },
} as const satisfies Route;
