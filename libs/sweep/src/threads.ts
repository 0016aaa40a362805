import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Job } from '@clearfall/contracts';
import { Merge, type ReportOf, runSlice, type SliceResult } from './slices';

export interface ThreadOptions {
  /** A bundle that calls `serveSlices`. */
  workerFile: string;
  /** Left out, a short job stays on this thread and a longer one takes every core. */
  threads?: number;
  onProgress?: (slicesDone: number, slices: number) => void;
}

interface Reply {
  index: number;
  result: SliceResult;
}

/** Starting workers, and warming them up, costs about this long. */
const SHORT_JOB_MS = 700;
/** For each worker: how many slices it holds, and how far it may run ahead of the merge. */
const HELD = 2;
const AHEAD = 16;

/** The whole of a worker thread's program. */
export function serveSlices(): void {
  parentPort?.on('message', (index: number) => {
    parentPort?.postMessage({ index, result: runSlice(workerData, index) } satisfies Reply);
  });
}

function feed<J extends Job>(
  workers: Worker[],
  merge: Merge<J>,
  onMerged: () => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const free = Array.from({ length: HELD }, () => workers).flat();
    let next = merge.merged;
    const dispatch = (): void => {
      const end = Math.min(merge.slices, merge.merged + AHEAD * workers.length);
      while (next < end && free.length > 0) free.shift()?.postMessage(next++);
      if (merge.merged === merge.slices) resolve();
    };
    for (const worker of workers) {
      worker.on('error', reject);
      worker.on('exit', () =>
        reject(new Error('A worker thread stopped before its work was done')),
      );
      worker.on('message', (reply: Reply) => {
        try {
          merge.add(reply.index, reply.result);
        } catch (error) {
          return reject(error);
        }
        onMerged();
        free.push(worker);
        dispatch();
      });
    }
    dispatch();
  });
}

export async function runOnThreads<J extends Job>(
  job: J,
  { workerFile, threads, onProgress }: ThreadOptions,
): Promise<ReportOf<J>> {
  const merge = new Merge(job);
  const report = (): void => onProgress?.(merge.merged, merge.slices);
  const wanted = threads ?? availableParallelism();
  const handOverAt = performance.now() + (threads === undefined ? SHORT_JOB_MS : 0);
  const left = (): number => merge.slices - merge.merged;
  while (left() > 0 && (wanted === 1 || left() === 1 || performance.now() < handOverAt)) {
    merge.add(merge.merged, runSlice(job, merge.merged));
    report();
  }
  const workers = Array.from(
    { length: Math.min(wanted, left()) },
    () => new Worker(workerFile, { workerData: job }),
  );
  try {
    await feed(workers, merge, report);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return merge.finish();
}
