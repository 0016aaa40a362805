// Slices depend on the job alone, never on the machine, so any number of workers gives one report.
import type { Job, SweepJob } from '@clearfall/contracts';
import { once } from './once';
import { type Scope, scopeOf } from './screen/scope';
import { ALL_SETS, countSets, type Part } from './sets';

/** The shocks, or the paths, from one index up to another, with all sets of defaulters or a part. */
export interface Slice {
  from: number;
  to: number;
  part: Part;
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

function ranges(count: number, most: number): Slice[] {
  const slices = Math.ceil(count / Math.max(Math.floor(most), 1));
  const edge = (i: number): number => Math.floor((i * count) / slices);
  return Array.from({ length: slices }, (_, i) => ({
    from: edge(i),
    to: edge(i + 1),
    part: ALL_SETS,
  }));
}

function planSweep(job: SweepJob): Slice[] {
  const most = Math.min(
    TRIALS_IN_SLICE[scopeOf(job.setup)],
    job.statistics ? TRIALS_WITH_STATISTICS : Infinity,
  );
  const sets = Number(setsIn(job));
  const positions = job.setup.book.holdings.reduce((sum, { accounts }) => sum + accounts.length, 1);
  const of = Math.ceil(sets / most);
  return ranges(
    job.shocks.rows.length,
    Math.min(most / sets, POSITIONS_MARKED / positions),
  ).flatMap((range) =>
    Array.from({ length: of }, (_, index) => ({ ...range, part: { index, of } })),
  );
}

export const planSlices = once((job: Job): readonly Slice[] => {
  if (job.kind === 'sweep') return planSweep(job);
  if (job.kind === 'paths') return ranges(job.paths, PATH_DAYS / job.days);
  return ranges(job.shocks.rows.length, scopeOf(job.setup) === 'all' ? REVERSED_SHOCKS : 1);
});
