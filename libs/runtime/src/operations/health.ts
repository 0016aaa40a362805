import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import type { Bus } from '../bus/bus';
import { causeOf } from '../delivery/retries';
import type { Health } from '../host';

const UNREADY_AFTER_SECONDS = 20;
const DATABASE_PATIENCE_MS = 2000;

/** By progress, because a kafkajs consumer can stop with its socket open and no error (#1443). */
export async function checkHealth(
  { bus, database, stallSeconds }: { bus: Bus; database: DataSource; stallSeconds: number },
  inboxes: Map<string, { stalledFor(): number }>,
  stopping: AbortSignal,
): Promise<Health> {
  const heard = inboxes.size === 0 ? Date.now() : bus.lastHeard();
  const silence = Math.floor(heard ? (Date.now() - heard) / 1000 : process.uptime());
  const stalled = [...inboxes].filter(([, inbox]) => inbox.stalledFor() > stallSeconds * 1000);
  const problems = [
    ...stalled.map(([topic]) => `No message from ${topic} has moved in ${stallSeconds} s.`),
    ...(!heard || silence > Math.min(UNREADY_AFTER_SECONDS, stallSeconds)
      ? [`The consumer has heard nothing from the broker in ${silence} s.`]
      : []),
    ...(stopping.aborted ? ['It is stopping.'] : await databaseProblems(database)),
  ];
  const live = stalled.length === 0 && silence <= stallSeconds;
  return { live, ready: problems.length === 0, problems };
}

function databaseProblems(database: DataSource): Promise<string[]> {
  return Promise.race([
    database.query('select 1').then(
      () => [],
      (error: unknown) => [`The database cannot be reached: ${causeOf(error)}`],
    ),
    sleep(DATABASE_PATIENCE_MS, ['The database is not answering.'], { ref: false }),
  ]);
}
