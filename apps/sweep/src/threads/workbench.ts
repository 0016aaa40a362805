import { gunzipSync, gzipSync } from 'node:zlib';
import { Job } from '@clearfall/contracts';
import { BadInput } from '@clearfall/input';
import { countSlices, Merge, runSlice, type SliceResult } from '@clearfall/sweep';
import { LRUCache } from 'lru-cache';

export interface SliceDone {
  /** Gzipped JSON. */
  result: Uint8Array;
  refused: boolean;
}

export interface Ending {
  phase: 'finished' | 'rejected';
  /** `{ report }` or `{ problems }`. */
  json: string;
}

/** Jobs are weighed by their JSON. One is always kept, however large. */
const KEPT = { jobs: 16, bytes: 32 * 2 ** 20 };

/** All that a worker thread does. It takes and gives bytes, which are cheap to pass to a thread. */
export class Workbench {
  private readonly jobs = new LRUCache<string, Job>({ max: KEPT.jobs, maxSize: KEPT.bytes });
  private merging?: Merge;

  has(sweep: string): boolean {
    return this.jobs.has(sweep);
  }

  load(sweep: string, start: Uint8Array): void {
    const text = gunzipSync(start).toString();
    const order = JSON.parse(text) as { slices: number; job: unknown };
    const job = Job.parse(order.job);
    if (countSlices(job) !== order.slices) {
      throw new Error('The gateway and the sweep service cut it differently: upgrade both.');
    }
    this.jobs.set(sweep, job, { size: Math.min(text.length, KEPT.bytes) });
  }

  runSlice(sweep: string, index: number): SliceDone {
    const result = runSlice(this.jobOf(sweep), index);
    const packed = gzipSync(JSON.stringify(result), { level: 1 });
    return { result: packed, refused: result.kind === 'refused' };
  }

  beginMerge(sweep: string): void {
    this.merging = new Merge(this.jobOf(sweep));
  }

  /** Takes the next results in order, and gives nothing while more are needed. */
  merge(results: Uint8Array[]): Ending | undefined {
    const { merging } = this;
    if (!merging) throw new Error('No merge has begun.');
    try {
      for (const packed of results) {
        merging.add(merging.merged, JSON.parse(gunzipSync(packed).toString()) as SliceResult);
      }
      if (merging.merged < merging.slices) return undefined;
      this.merging = undefined;
      return { phase: 'finished', json: JSON.stringify({ report: merging.finish() }) };
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      return { phase: 'rejected', json: JSON.stringify({ problems: error.problems }) };
    }
  }

  private jobOf(sweep: string): Job {
    const job = this.jobs.get(sweep);
    if (!job) throw new Error(`The job of ${sweep} is not loaded.`);
    return job;
  }
}
