import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../http/refusal';
import { Jobs, WORKER_FILE, type Job } from './job';
import type { Order, Outcome } from './worker';

/** At least two, so that one large scenario does not hold up the small ones. */
const MOST_WORKERS = Math.min(4, Math.max(2, availableParallelism()));
/** An idle worker ends, which gives back whatever a large job made it take. */
const IDLE_MS = 20_000;

export class WorkerPool extends Jobs {
  private readonly workers = new Set<Worker>();
  private readonly idle = new Map<Worker, NodeJS.Timeout>();
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  async run<Input, Result>({ name }: Job<Input, Result>, input: Input): Promise<Result> {
    if (this.busy < MOST_WORKERS) this.busy++;
    else await new Promise<void>((turn) => this.waiting.push(turn));
    try {
      const outcome = await this.ask(this.take(), { name, input });
      if ('result' in outcome) return outcome.result as Result;
      if ('fault' in outcome) throw outcome.fault;
      throw new Refusal(outcome.refusal.kind, outcome.refusal.message, outcome.refusal.extra);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  private async ask(worker: Worker, order: Order): Promise<Outcome> {
    try {
      worker.postMessage(order);
      const [outcome] = (await once(worker, 'message')) as [Outcome];
      this.rest(worker);
      return outcome;
    } catch (error) {
      this.retire(worker);
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new Refusal('too-large', 'That needs more memory than this server has.');
    }
  }

  /** The worker that rested last, so that a spare one is left to end. */
  private take(): Worker {
    const rested = [...this.idle.keys()].at(-1);
    if (rested) {
      this.wake(rested);
      return rested;
    }
    const worker = new Worker(fileURLToPath(new URL(WORKER_FILE, import.meta.url)));
    this.workers.add(worker);
    // With no listener, an error between jobs would end the gateway.
    return worker.on('error', () => this.retire(worker));
  }

  private rest(worker: Worker): void {
    this.idle.set(worker, setTimeout(() => this.retire(worker), IDLE_MS).unref());
  }

  private wake(worker: Worker): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
  }

  private retire(worker: Worker): void {
    this.wake(worker);
    this.workers.delete(worker);
    void worker.terminate();
  }
}
