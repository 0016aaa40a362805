// Between the gateway and the sweep service, and among that service's replicas.
import * as z from 'zod';
import { Job } from '../sweep/jobs';
import { JobReport } from '../sweep/reports';
import { type Channel, RunId } from './channel';

const sweep = { sweep: RunId };

/** Orders may arrive twice, and `discard` before `start`. */
const SweepOrder = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('start'),
    ...sweep,
    slices: z.int32().min(1).describe('How many the job has. A worker that disagrees fails it.'),
    job: Job,
  }),
  z
    .object({ type: z.literal('resume'), ...sweep })
    .describe('Sends the unanswered slices, and the latest update, again.'),
  z
    .object({ type: z.literal('discard'), ...sweep })
    .describe('Stops it, and deletes its job and results. Its id cannot be used again.'),
]);
export type SweepOrder = z.output<typeof SweepOrder>;

export const SweepTask = z.discriminatedUnion('type', [
  z.object({ type: z.literal('slice'), ...sweep, index: z.int32().min(0) }),
  z.object({ type: z.literal('merge'), ...sweep }).describe('Every slice has its result.'),
]);
export type SweepTask = z.output<typeof SweepTask>;

export const SweepUpdate = z.object({
  ...sweep,
  version: z.int32().describe('Grows with each update. The highest holds.'),
  phase: z.enum(['running', 'failed', 'finished', 'rejected']),
  slicesDone: z.int32(),
  failure: z.string().optional(),
  report: JobReport.optional().describe('Once it has finished.'),
  problems: z
    .array(z.object({ file: z.string(), cause: z.string() }))
    .optional()
    .describe('Once it is rejected: the shock or the path, and why the rules refuse it.'),
});
export type SweepUpdate = z.output<typeof SweepUpdate>;

export const SWEEP_ORDERS = {
  topic: 'clearfall.sweep.orders',
  description: "The gateway's orders for the sweep service.",
  message: SweepOrder,
} satisfies Channel;

export const SWEEP_SLICES = {
  topic: 'clearfall.sweep.slices',
  description: 'The slices that wait for a worker, keyed `SWEEP#LANE`, and then the merge.',
  message: SweepTask,
} satisfies Channel;

export const SWEEP_UPDATES = {
  topic: 'clearfall.sweep-updates',
  description: "Each sweep's progress, and in the end its report.",
  message: SweepUpdate,
} satisfies Channel;
