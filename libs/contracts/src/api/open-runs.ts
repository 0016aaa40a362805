import { IdempotencyHeader } from './fields';
import { ReportReply } from './results';
import type { Route } from './route';
import { RunParams, RunSummary } from './runs';

const change = {
  tag: 'Open runs',
  method: 'POST',
  roles: ['operator'],
  params: RunParams,
} as const;

const draft = {
  upload: {
    part: 'cycle',
    description: "One entry of a scenario's `cycles`, in YAML or JSON.",
    example: 'date: 2020-04-21\nevents:\n  - { type: recovery, default: A, amount: 10m }\n',
  },
  refusals: {
    409: 'The run is not open, or took another cycle meanwhile.',
    422: 'The cycle cannot be read, or the rules reject it. The run is as it was.',
  },
} as const;

export const previewCycle = {
  ...change,
  ...draft,
  id: 'previewCycle',
  path: '/v1/runs/{run}/preview',
  summary: 'See what a further cycle would do, and keep nothing',
  reply: {
    status: 200,
    description: 'The report, were the run to end with it.',
    schema: ReportReply,
  },
} as const satisfies Route;

export const addCycle = {
  ...change,
  ...draft,
  id: 'addCycle',
  path: '/v1/runs/{run}/cycles',
  summary: 'Give an open run its next cycle',
  description: 'It is previewed first, and taken only if the rules accept it.',
  headers: IdempotencyHeader,
  reply: { status: 202, description: 'The run, which has taken the cycle.', schema: RunSummary },
} as const satisfies Route;

export const closeRun = {
  ...change,
  id: 'closeRun',
  path: '/v1/runs/{run}/close',
  summary: 'End an open run',
  reply: { status: 202, description: 'The run, which takes no more cycles.', schema: RunSummary },
  refusals: { 409: 'It was cancelled or rejected.' },
} as const satisfies Route;
