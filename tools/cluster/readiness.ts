import { setTimeout as sleep } from 'node:timers/promises';
import { Kafka, logLevel } from 'kafkajs';
import pg from 'pg';

const PATIENCE_MS = 180_000;

/** Repeats `check` until it stops throwing. `giveUp` may throw when waiting has become useless. */
export async function waitFor(
  what: string,
  check: () => Promise<unknown>,
  giveUp: () => void = () => undefined,
): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    giveUp();
    try {
      await check();
      return;
    } catch (cause) {
      if (Date.now() > deadline) {
        throw new Error(`${what} was not ready in ${PATIENCE_MS / 1000} s: ${cause}`, { cause });
      }
    }
    await sleep(200);
  }
}

export async function brokerAnswers(brokers: string[]): Promise<void> {
  const admin = new Kafka({ brokers, logLevel: logLevel.NOTHING, retry: { retries: 0 } }).admin();
  try {
    await admin.connect();
    const cluster = await admin.describeCluster();
    if (cluster.brokers.length === 0) throw new Error('the broker is still fenced');
  } finally {
    await admin.disconnect();
  }
}

/** Runs SQL on a connection of its own. */
export async function query(url: string, sql: string): Promise<Record<string, unknown>[]> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  // A lost connection also rejects the call in progress.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

export async function serviceAnswers(url: string): Promise<void> {
  const response = await fetch(`${url}/health/ready`, { signal: AbortSignal.timeout(5000) });
  const body = await response.text();
  if (!response.ok) throw new Error(`${response.status} ${body}`);
}
