// Slices depend on the job alone, never on the machine, so any number of workers gives one report.
import type { Job, SweepJob } from '@clearfall/contracts';
import { once } from './once';
import { type Scope, scopeOf } from './screen/scope';
import { countSets, type Part } from './sets';

/** The shocks, or the paths, from one index up to another, with all sets of defaulters or a part. */
export interface Slice {
  from: number;
  to: number;
  part: Part;
}

/** `items` shocks or paths are cut into `ranges`, and the sets of each range into `parts`. */
interface Plan {
  items: number;
  ranges: number;
  parts: number;
}

// Each of these keeps a slice to about a second at worst.
const TRIALS_IN_SLICE: Record<Scope, number> = {
  all: 2 ** 23,
  'below-assessments': 2 ** 15,
  none: 2 ** 11,
};
const TRIALS_WITH_STATISTICS = 2 ** 21;
const POSITIONS_MARKED = 2 ** 26;
const REVERSED_SHOCKS = 16;
const PATH_DAYS = 256;

export function setsIn({ candidates, defaults, sample }: SweepJob): bigint {
  return sample ? BigInt(sample.size) : countSets(candidates.length, defaults);
}

function cut(items: number, most: number, parts = 1): Plan {
  return { items, ranges: Math.ceil(items / Math.max(Math.floor(most), 1)), parts };
}

function planSweep(job: SweepJob): Plan {
  const most = Math.min(
    TRIALS_IN_SLICE[scopeOf(job.setup)],
    job.statistics ? TRIALS_WITH_STATISTICS : Infinity,
  );
  const sets = Number(setsIn(job));
  const positions = job.setup.book.holdings.reduce((sum, { accounts }) => sum + accounts.length, 1);
  const shocks = Math.min(most / sets, POSITIONS_MARKED / positions);
  return cut(job.shocks.rows.length, shocks, Math.ceil(sets / most));
}

const planOf = once((job: Job): Plan => {
  if (job.kind === 'sweep') return planSweep(job);
  if (job.kind === 'paths') return cut(job.paths, PATH_DAYS / job.days);
  return cut(job.shocks.rows.length, scopeOf(job.setup) === 'all' ? REVERSED_SHOCKS : 1);
});

export function countSlices(job: Job): number {
  const { ranges, parts } = planOf(job);
  return ranges * parts;
}

/** Worked out and not listed, so that memory does not grow with the trials. */
export function sliceAt(job: Job, index: number): Slice {
  const { items, ranges, parts } = planOf(job);
  if (index >= ranges * parts) throw new RangeError(`No slice ${index} among ${ranges * parts}`);
  const range = Math.floor(index / parts);
  const edge = (i: number): number => Number((BigInt(i) * BigInt(items)) / BigInt(ranges));
  return { from: edge(range), to: edge(range + 1), part: { index: index % parts, of: parts } };
}
