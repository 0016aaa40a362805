import type { Job, JobReport } from '@clearfall/contracts';
import { BadInput, type Problem } from '@clearfall/input';
import { PathsMerge } from './paths/merge';
import { type PathsSliceResult, runPathsSlice } from './paths/slice';
import { countSlices, sliceAt } from './plan';
import { ReverseMerge } from './reverse/merge';
import { type ReverseSliceResult, runReverseSlice } from './reverse/slice';
import { SweepMerge } from './sweep/merge';
import { runSweepSlice, type SweepSliceResult } from './sweep/slice';

type Findings = SweepSliceResult | ReverseSliceResult | PathsSliceResult;

/** Plain JSON. A slice is `refused` if the rules refuse the market that one of its shocks makes. */
export type SliceResult = Findings | { kind: 'refused'; problems: readonly Problem[] };

export type ReportOf<J extends Job> = Extract<JobReport, { kind: J['kind'] }>;

/** Pure. What it prepares for a job is kept with the job object, so reuse that between slices. */
export function runSlice(job: Job, index: number): SliceResult {
  const slice = sliceAt(job, index);
  try {
    if (job.kind === 'sweep') return runSweepSlice(job, slice);
    return job.kind === 'reverse' ? runReverseSlice(job, slice) : runPathsSlice(job, slice);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    return { kind: 'refused', problems: error.problems };
  }
}

/** Folds results in the order of their slices, holding only those that came early. */
export class Merge<J extends Job = Job> {
  /** The number of slices folded so far, which is also the next one needed. */
  merged = 0;
  readonly slices: number;
  private readonly early = new Map<number, SliceResult>();
  private readonly totals: { add(result: Findings): void; finish(): JobReport };

  constructor(job: J) {
    this.slices = countSlices(job);
    if (job.kind === 'sweep') this.totals = new SweepMerge(job);
    else this.totals = job.kind === 'reverse' ? new ReverseMerge(job) : new PathsMerge(job);
  }

  /** A slice that arrives again is counted once. The first that was refused throws `BadInput`. */
  add(index: number, result: SliceResult): void {
    if (index >= this.merged) this.early.set(index, result);
    for (let next; (next = this.early.get(this.merged)); this.merged++) {
      this.early.delete(this.merged);
      if (next.kind === 'refused') throw new BadInput(next.problems);
      this.totals.add(next);
    }
  }

  /** Puts the trials that it reports through the full rules, so it can take a second or two. */
  finish(): ReportOf<J> {
    if (this.merged < this.slices) throw new RangeError(`Slice ${this.merged} has not arrived`);
    return this.totals.finish() as ReportOf<J>;
  }
}

/** The whole job on this thread. */
export function runJob<J extends Job>(job: J): ReportOf<J> {
  const merge = new Merge(job);
  for (let index = 0; index < merge.slices; index++) merge.add(index, runSlice(job, index));
  return merge.finish();
}
