// V8 keeps the heap that a load made it grow, and may not collect for minutes once work stops.
import { Session } from 'node:inspector/promises';
import { performance } from 'node:perf_hooks';
import { getHeapStatistics } from 'node:v8';

const PERIOD_MS = 5000;
/** The share of a period that the event loop may work, and still count as idle. */
const IDLE_SHARE = 0.05;
const GROWTH_BYTES = 16 * 2 ** 20;

const residentHeap = (): number => getHeapStatistics().total_physical_size;

/** The one way to ask V8 to shrink that needs no flag. A session in process opens no port. */
async function shrinkHeap(): Promise<void> {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  // Not inside the inspector's own callback.
  setImmediate(() => session.disconnect());
}

/** Collects once after each load, when the process has gone quiet. */
export function giveBackMemoryWhenIdle(heapBytes: () => number = residentHeap): void {
  let [since, rested] = [performance.eventLoopUtilization(), 0];
  setInterval(async () => {
    const isIdle = performance.eventLoopUtilization(since).utilization < IDLE_SHARE;
    since = performance.eventLoopUtilization();
    if (!isIdle || heapBytes() < rested + GROWTH_BYTES) return;
    await shrinkHeap();
    rested = heapBytes();
  }, PERIOD_MS).unref();
}
