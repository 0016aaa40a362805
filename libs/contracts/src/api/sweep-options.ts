// The options of `sweep`, `reverse`, `paths` and `trial`, as query parameters.
import * as z from 'zod';
import { SWEEP_DEFAULTS as DEFAULTS, SWEEP_LIMITS as LIMITS } from '../names';
import { Flag, Label, wholeNumber } from './fields';

/** A parameter that may come more than once. */
function repeated(item: z.ZodString): z.ZodType<string[], unknown> {
  return z.preprocess((given) => (typeof given === 'string' ? [given] : given), z.array(item));
}

const count = wholeNumber(1, Number.MAX_SAFE_INTEGER);
const multiple: z.ZodType<number, unknown> = z.preprocess(
  (given) => (typeof given === 'string' && /^\d*\.?\d+$/.test(given) ? Number(given) : given),
  z
    .number()
    .min(0.001)
    .max(LIMITS.upTo)
    .refine((value) => Number(value.toFixed(3)) === value, 'must be in steps of 0.001'),
);
const text = z.string().min(1).max(1000);

const shocks = {
  history: repeated(text)
    .optional()
    .describe('`PRODUCT=FILE#SERIES`, or just `FILE`, which is the name of a part. Repeated.'),
  horizon: text.optional().describe('Trading days in a move: 1 to 5, or a range such as `1-5`.'),
  factor: text.optional().describe('Multiplies each move.'),
  worst: wholeNumber(1, LIMITS.drawn).optional().describe('Keep so many of the largest moves.'),
  bootstrap: wholeNumber(1, LIMITS.drawn).optional().describe('Draw so many moves instead.'),
  from: text.optional().describe('The first day of history to use.'),
  to: text.optional().describe('The last.'),
  seed: wholeNumber(0, Number.MAX_SAFE_INTEGER).default(DEFAULTS.seed),
};

/** For a file that leaves doubt. The reader checks the values. */
export const ReadQuery = {
  encoding: text.optional(),
  separator: text.optional(),
  decimalMark: text.optional(),
  dateOrder: text.optional(),
  fractions: text.optional(),
  sheet: text.optional(),
  columns: repeated(z.string().regex(/^[^=]+=.+$/))
    .optional()
    .describe("`OURS=THEIRS`, for one of a file's headers. Repeated."),
};

const shared = {
  largest: count.optional().describe('Only so many members default: those with most deposited.'),
  among: repeated(Label).optional().describe('Only these members default. Repeated.'),
  maxTrials: wholeNumber(1, LIMITS.trials).optional().describe('Changes the limit on its size.'),
  ...shocks,
  ...ReadQuery,
};

export const SweepQuery = z.object({
  defaults: count.default(DEFAULTS.defaults).describe('How many members default together.'),
  sample: wholeNumber(1, LIMITS.drawn).optional().describe('Draw so many sets of defaulters.'),
  statistics: Flag.default(false).describe("Add each member's distribution and each pair's worst."),
  ...shared,
});
export type SweepQuery = z.output<typeof SweepQuery>;

export const ReverseQuery = z.object({
  defaults: count.optional().describe('Try 1, 2, … up to so many defaults. Left out, up to 3.'),
  upTo: multiple.default(DEFAULTS.upTo).describe('The largest multiple, in steps of 0.001.'),
  ...shared,
});
export type ReverseQuery = z.output<typeof ReverseQuery>;

export const PathsQuery = z.object({
  defaults: count.default(DEFAULTS.defaults).describe('How many members default on each path.'),
  paths: wholeNumber(1, LIMITS.paths).default(DEFAULTS.paths),
  days: wholeNumber(1, LIMITS.days).default(DEFAULTS.days).describe('Business Days in a path.'),
  staggered: Flag.default(false).describe('All but the first default on a random day.'),
  ...shared,
});
export type PathsQuery = z.output<typeof PathsQuery>;

export const TrialQuery = z.object({
  shock: text.describe("The shock's name."),
  default: repeated(Label).describe('A member in default. Repeated.'),
  multiple: text.optional().describe('Of the shock, as a reverse stress test reports it.'),
});
export type TrialQuery = z.output<typeof TrialQuery>;
