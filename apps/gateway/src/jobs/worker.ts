import { parentPort } from 'node:worker_threads';
import { refusalFor, type Refusal } from '../http/refusal';
import type { Job } from './job';

export interface Order {
  name: string;
  input: unknown;
}

export type Outcome =
  | { result: unknown }
  | { refusal: Pick<Refusal, 'kind' | 'message' | 'extra'> }
  | { fault: unknown };

async function carryOut(jobs: Job[], { name, input }: Order): Promise<Outcome> {
  try {
    const job = jobs.find((known) => known.name === name);
    if (!job) throw new Error(`No feature's jobs.ts exports the job "${name}".`);
    return { result: await job.work(input as never) };
  } catch (error) {
    // An error loses its class and its fields on the way to another thread.
    const refusal = refusalFor(error);
    if (!refusal) return { fault: error };
    return { refusal: { kind: refusal.kind, message: refusal.message, extra: refusal.extra } };
  }
}

/** The whole of a worker thread. The build passes it every feature's jobs. */
export function takeJobs(jobs: Job[]): void {
  parentPort?.on('message', async (order: Order) => {
    parentPort?.postMessage(await carryOut(jobs, order));
  });
}
