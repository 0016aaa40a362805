import type { HostContext } from '@clearfall/runtime';
import { LRUCache } from 'lru-cache';
import { Gauge } from 'prom-client';

const LEAST_BYTES = 16 * 1024;
/** For a run that waits for its next cycle, or has moved to another replica. */
const IDLE_MS = 10 * 60_000;

/** Runs in progress, weighed by their journals' length. A miss only costs a read of the journal. */
export class RunCache<Run extends { bytes: number }> {
  private readonly runs: LRUCache<string, { run: Run }>;

  constructor({ cacheBytes, metrics }: Pick<HostContext, 'cacheBytes' | 'metrics'>) {
    // However large, a run must fit, or each of its steps would read the whole journal again.
    const mostBytes = Math.ceil(cacheBytes / 4);
    const runs = (this.runs = new LRUCache<string, { run: Run }>({
      maxSize: cacheBytes,
      sizeCalculation: ({ run }) => Math.min(Math.max(run.bytes, LEAST_BYTES), mostBytes),
      ttl: IDLE_MS,
      ttlAutopurge: true,
    }));
    new Gauge({
      name: 'clearfall_runs_in_memory',
      help: 'Runs whose state this replica holds.',
      registers: [metrics],
      collect() {
        this.set(runs.size);
      },
    });
  }

  /** Removes the run, so that a step that fails halfway leaves nothing doubtful behind. */
  take(id: string): Run | undefined {
    const held = this.runs.get(id);
    this.runs.delete(id);
    return held?.run;
  }

  keep(id: string, run: Run): void {
    this.runs.set(id, { run });
  }
}
