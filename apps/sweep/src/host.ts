import { availableParallelism } from 'node:os';
import { SWEEP_ORDERS, SWEEP_SLICES, SWEEP_UPDATES } from '@clearfall/contracts';
import { type Delivery, type Host, subscription } from '@clearfall/runtime';
import { Progress } from './progress';
import { SweepSettings } from './settings';
import { MIGRATIONS, Store } from './store';
import { Tasks } from './tasks';
import { startThread, type Thread } from './threads/thread';
import { ThreadPool } from './threads/thread-pool';

/** Slices in hand only wait for a thread. With room for many, a new sweep soon gets its turn. */
const SLICES_IN_HAND = 2000;

export function sweepHost(settings: SweepSettings, newThread: () => Thread = startThread): Host {
  return {
    name: 'sweep',
    format: 1,
    migrations: MIGRATIONS,
    settings: Object.keys(SweepSettings.shape),
    reads: [SWEEP_ORDERS, SWEEP_SLICES],
    writes: [SWEEP_SLICES, SWEEP_UPDATES],
    start(context) {
      const threads = settings.CLEARFALL_SWEEP_THREADS ?? Math.max(availableParallelism() - 1, 1);
      const pool = new ThreadPool(threads, newThread);
      const progress = new Progress(context);
      const tasks = new Tasks(new Store(context.database), progress, pool, context.metrics);
      const giveUp = async (cause: string, { json }: Delivery): Promise<void> => {
        const { sweep } = Object(json) as { sweep?: unknown };
        if (typeof sweep === 'string') await progress.fail(sweep, cause);
      };
      return {
        subscriptions: [
          subscription(SWEEP_ORDERS, {
            handle(order, { text }) {
              if (order.type === 'start') return progress.start(order.sweep, order.slices, text);
              return progress[order.type](order.sweep);
            },
            giveUp,
          }),
          subscription(SWEEP_SLICES, {
            concurrency: SLICES_IN_HAND,
            handle: (task, delivery) => tasks.carryOut(task, delivery),
            giveUp,
          }),
        ],
        stop: () => pool.stop(),
      };
    },
  };
}
