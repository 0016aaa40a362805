import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import { Registry } from 'prom-client';
import type { DataSource } from 'typeorm';
import type { Bus } from './bus/bus';
import { Inbox } from './delivery/inbox';
import { Outbox } from './delivery/outbox';
import { Parts } from './delivery/parts';
import type { Health, Host } from './host';
import { checkHealth } from './operations/health';
import { deliveryMetrics } from './operations/metrics';
import type { Tracing } from './operations/tracing';
import { repeat } from './repeat';

const OUTBOX_SECONDS = 5;
const HOUR_SECONDS = 3600;

/** What a host stands on. The database is migrated; the host closes all of it when it stops. */
export interface Platform {
  bus: Bus;
  database: DataSource;
  log: Logger;
  tracing: Tracing;
  cacheBytes: number;
  stallSeconds: number;
}

export interface StartedHost {
  metrics: Registry;
  health(): Promise<Health>;
  /** Finishes the messages that it has begun, and leaves the rest on the bus. */
  stop(): Promise<void>;
}

export async function startHost(host: Host, platform: Platform): Promise<StartedHost> {
  const { bus, database, log, tracing, cacheBytes } = platform;
  const halt = new AbortController();
  const stopping = halt.signal;
  setMaxListeners(0, stopping);
  const registry = new Registry();
  registry.setDefaultLabels({ service: host.name });
  const topics = host.reads.map(({ topic }) => topic);
  const metrics = deliveryMetrics(registry, bus, topics);
  const outbox = new Outbox(database, bus, log);
  const parts = new Parts(database);
  const inboxes = new Map<string, Inbox>();
  const health = (): Promise<Health> => checkHealth(platform, inboxes, stopping);

  const transaction = outbox.transaction.bind(outbox);
  const context = { database, log, metrics: registry, cacheBytes, transaction, health };
  const duties = await host.start(context);
  const setting = { name: host.name, bus, parts, log, metrics, tracing, stopping };
  for (const topic of topics) {
    const subscription = duties.subscriptions.find(({ channel }) => channel.topic === topic);
    if (!subscription)
      throw new Error(`${host.name} reads ${topic}, but does not subscribe to it.`);
    inboxes.set(topic, new Inbox(subscription, setting));
  }
  await bus.consume(topics, async (message) => {
    return (await inboxes.get(message.topic)?.receive(message)) ?? false;
  });

  const chores = [
    repeat(OUTBOX_SECONDS, (first) => outbox.sendLeftovers(first ? 0 : OUTBOX_SECONDS), setting),
    repeat(HOUR_SECONDS, () => parts.discardOrphans(), setting),
  ];
  const stop = async (): Promise<void> => {
    halt.abort();
    await Promise.all([...inboxes.values()].map((inbox) => inbox.idle()));
    await duties.stop?.();
    await Promise.all([...chores, outbox.settled()]);
    await bus.close();
    await Promise.all([database.destroy(), tracing.stop()]);
  };
  return { metrics: registry, health, stop };
}
