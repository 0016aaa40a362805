// Between the gateway and the coordinator.
import * as z from 'zod';
import { Cycle, Setup } from '../scenario/scenario';
import { Entry, Rejection } from '../services/steps';
import { RunId } from './channel';

const run = { run: RunId };

/** Orders may arrive twice, and `start`, `add-cycle` and `close` in any order. */
export const RunOrder = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('start'),
    ...run,
    setup: Setup,
    cycles: z.array(Cycle),
    open: z.boolean().describe('Whether it waits for more cycles after these.'),
  }),
  z.object({
    type: z.literal('add-cycle'),
    ...run,
    number: z.int().min(1).describe("Its place among all the run's cycles."),
    cycle: Cycle,
  }),
  z.object({
    type: z.literal('close'),
    ...run,
    cycles: z.int().min(0).describe('How many cycles the run has in all.'),
  }),
  z.object({ type: z.literal('cancel'), ...run }),
  z
    .object({ type: z.literal('resume'), ...run })
    .describe('Sends the unanswered step, and every update so far, again.'),
  z
    .object({ type: z.literal('delete'), ...run })
    .describe("Purges the run from every service's journal. Its id cannot be used again."),
]);
export type RunOrder = z.output<typeof RunOrder>;

/** `finished`, `rejected` and `cancelled` are final. A `failed` run can be resumed. */
export const RunPhase = z.enum(['running', 'open', 'failed', 'finished', 'rejected', 'cancelled']);
export type RunPhase = z.output<typeof RunPhase>;

/** A fault of the system, where a `Rejection` is one of the scenario. */
export const StepFailure = z.object({ service: z.string(), step: z.int(), cause: z.string() });
export type StepFailure = z.output<typeof StepFailure>;

/** Sent when a cycle ends or the phase changes. An update may be repeated, but none is skipped. */
export const RunUpdate = z.object({
  ...run,
  version: z.int().describe('Grows with each update. The highest gives the phase.'),
  phase: RunPhase,
  cycles: z.int().describe('How many cycles are complete.'),
  firstEntry: z.int().describe("The number of the first of `entries` in the run's log, from 1."),
  entries: z.array(Entry),
  closing: z
    .array(Entry)
    .optional()
    .describe('While it is open: what closing it now would add to the log, for a report so far.'),
  rejection: Rejection.optional(),
  failure: StepFailure.optional(),
});
export type RunUpdate = z.output<typeof RunUpdate>;
