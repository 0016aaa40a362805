import type { SweepTask } from '@clearfall/contracts';
import type { Delivery } from '@clearfall/runtime';
import { Counter, type Registry } from 'prom-client';
import type { Progress } from './progress';
import type { Store } from './store';
import type { Thread } from './threads/thread';
import type { ThreadPool } from './threads/thread-pool';
import type { Ending } from './threads/workbench';

/** How soon a thread is stopped whose work is no longer wanted. */
const LOOK_MS = 1000;

/** Works out slices and merges in worker threads, so that this thread stays free for messages. */
export class Tasks {
  private readonly slices: Counter;

  constructor(
    private readonly store: Store,
    private readonly progress: Progress,
    private readonly pool: ThreadPool,
    metrics: Registry,
  ) {
    this.slices = new Counter({
      name: 'clearfall_sweep_slices_total',
      help: 'Slices that this replica has worked out.',
      registers: [metrics],
    });
  }

  async carryOut(task: SweepTask, delivery: Delivery): Promise<void> {
    const { sweep } = task;
    if (task.type === 'merge') {
      const ending = await this.whileWanted(task, delivery, (thread) => this.merge(sweep, thread));
      if (ending) await this.progress.end(sweep, ending);
      return;
    }
    const { index } = task;
    const found = await this.whileWanted(task, delivery, (thread) =>
      thread.call('runSlice', sweep, index),
    );
    if (!found) return;
    this.slices.inc();
    await this.progress.addResult(sweep, index, delivery.key, found);
  }

  private async merge(sweep: string, thread: Thread): Promise<Ending> {
    await thread.call('beginMerge', sweep);
    for (let first = 0; ;) {
      const results = await this.store.resultsFrom(sweep, first);
      if (results.length === 0) throw new Error(`Slice ${first} has no result.`);
      const ending = await thread.call('merge', results);
      if (ending) return ending;
      first += results.length;
    }
  }

  private isWanted(task: SweepTask): Promise<boolean> {
    return task.type === 'merge'
      ? this.store.awaitsMerge(task.sweep)
      : this.store.awaitsSlice(task.sweep, task.index);
  }

  /** Gives nothing if the sweep has stopped, or another replica has the task or has done it. */
  private whileWanted<T>(
    task: SweepTask,
    delivery: Delivery,
    work: (thread: Thread) => Promise<T>,
  ): Promise<T | undefined> {
    const { stopping } = delivery;
    return this.pool.use(task.sweep, async (thread) => {
      stopping.throwIfAborted();
      if (delivery.superseded() || !(await this.isWanted(task))) return undefined;
      let working = true;
      const interrupt = (): void => void (working && thread.stop());
      const look = async (): Promise<void> => {
        delivery.progressed();
        // The work goes on through an outage of the database.
        if (stopping.aborted || !(await this.isWanted(task).catch(() => true))) interrupt();
      };
      const looking = setInterval(look, LOOK_MS);
      try {
        return (await this.load(task.sweep, thread)) ? await work(thread) : undefined;
      } catch (error) {
        if (stopping.aborted || (await this.isWanted(task))) throw error;
        return undefined;
      } finally {
        working = false;
        clearInterval(looking);
      }
    });
  }

  private async load(sweep: string, thread: Thread): Promise<boolean> {
    if (await thread.call('has', sweep)) return true;
    const start = await this.store.job(sweep);
    if (start) await thread.call('load', sweep, start);
    return start !== undefined;
  }
}
