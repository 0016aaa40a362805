import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { causeOf } from './delivery/retries';

/** Does a chore now, and again after each pause, until `stopping`. */
export async function repeat(
  seconds: number,
  chore: (first: boolean) => Promise<void>,
  { stopping, log }: { stopping: AbortSignal; log: Logger },
): Promise<void> {
  for (let first = true; !stopping.aborted; first = false) {
    await chore(first).catch((error: unknown) => {
      log.warn({ cause: causeOf(error) }, 'Housekeeping failed, and will be tried again');
    });
    await sleep(seconds * 1000, undefined, { signal: stopping }).catch(() => undefined);
  }
}
