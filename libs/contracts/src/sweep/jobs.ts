import * as z from 'zod';
import { SWEEP_LIMITS } from '../names';
import { Setup } from '../scenario/scenario';
import * as v from '../values';

/** A change in price (`-55.9`), one in proportion to it (`-2.21%`), or nothing. */
const Move = z.string().regex(/^(-?\d+(\.\d+)?%?)?$/);

export const Shocks = z.object({
  /** Each is a contract, a product, or an instrument of the swap curve. */
  columns: z.array(v.Id),
  rows: z.array(z.object({ name: v.Id, moves: z.array(Move) })).min(1),
});
export type Shocks = z.output<typeof Shocks>;

const Seed = z.int().min(0);

const study = {
  setup: Setup,
  shocks: Shocks,
  /** The members that may default, in id order. */
  candidates: z.array(v.MemberId),
  /** How the shocks and the candidates were chosen, for the report. */
  notes: z.array(z.string()),
};

export const SweepJob = z.object({
  kind: z.literal('sweep'),
  ...study,
  defaults: z.int().min(1),
  /** So many different sets of defaulters, in place of all of them. */
  sample: z.object({ size: z.int().min(1), seed: Seed }).optional(),
  /** Adds each member's distribution and the map of pairs, which cost a loop over members. */
  statistics: z.boolean(),
});
export type SweepJob = z.output<typeof SweepJob>;

export const ReverseJob = z.object({
  kind: z.literal('reverse'),
  ...study,
  /** From one default up to this many. */
  defaults: z.int().min(1),
  /** The largest multiple that is tried. */
  upTo: z.number().min(0.001).max(SWEEP_LIMITS.upTo),
});
export type ReverseJob = z.output<typeof ReverseJob>;

export const PathsJob = z.object({
  kind: z.literal('paths'),
  ...study,
  defaults: z.int().min(1),
  paths: z.int().min(1),
  days: z.int().min(1).max(250),
  seed: Seed,
  /** Defaults after the first fall on any day of the path, not all on its first. */
  staggered: z.boolean(),
});
export type PathsJob = z.output<typeof PathsJob>;

/** All that a worker needs to run any slice. */
export const Job = z.discriminatedUnion('kind', [SweepJob, ReverseJob, PathsJob]);
export type Job = z.output<typeof Job>;
