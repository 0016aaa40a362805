import type { Logger } from 'pino';
import { AggregatorRegistry } from 'prom-client';
import type { DataSource } from 'typeorm';
import type { Bus } from '../bus/bus';
import type { Health, Host } from '../host';
import { jsonLog } from '../operations/log';
import { Tracing } from '../operations/tracing';
import { repeat } from '../repeat';
import { startHost, type StartedHost } from '../start-host';
import { dataSourceFor } from '../storage/data-source';
import { migrate, schemaOf } from '../storage/migrations';
import { SharedConnection } from './pglite-driver';
import { BUS_STORAGE, StoredBus } from './stored-bus';
import { upkeep } from './upkeep';

const CACHE_BYTES = 128 * 2 ** 20;
const STALL_SECONDS = 300;
const UPKEEP = { seconds: 10, bytes: 128 * 2 ** 20 };
const INT8 = 20;

export interface EmbeddedOptions {
  /** Where PGlite keeps its files. The caller sees that no other process has it. Default: memory. */
  folder?: string;
  /** Default: silence. */
  log?: Logger;
  /** Stands between each host and the bus, for instance to inject faults. */
  wrapBus?(bus: Bus, host: Host): Bus;
}

export interface Embedded {
  /** Every host's metrics, in Prometheus's text format. */
  metrics(): Promise<string>;
  health(): Promise<Health>;
  stop(): Promise<void>;
}

/** Starts the hosts in this process, in order, each with its own schema in one PGlite. */
export async function startEmbedded(
  hosts: Host[],
  { folder, log = jsonLog('silent'), wrapBus = (bus) => bus }: EmbeddedOptions = {},
): Promise<Embedded> {
  const { PGlite } = await import('@electric-sql/pglite');
  // node-postgres gives a bigint as text, and the hosts must see the same on both.
  const pglite = await PGlite.create(folder, { parsers: { [INT8]: (text: string) => text } });
  const connection = new SharedConnection(pglite);
  const started: StartedHost[] = [];
  const halt = new AbortController();
  let chore: Promise<void> | undefined;
  const stop = async (): Promise<void> => {
    halt.abort();
    await chore;
    for (const host of started.toReversed()) await host.stop();
    await connection.borrow('public');
    await pglite.close();
  };
  try {
    const topics = new Set(hosts.flatMap(({ reads }) => reads.map(({ topic }) => topic)));
    const storage = await openSchema(BUS_STORAGE, connection);
    const bus = new StoredBus(storage, topics);
    // Every format is checked before any host begins to work.
    const databases = new Map<Host, DataSource>();
    for (const host of hosts) databases.set(host, await openSchema(host, connection));
    await bus.recover();
    for (const [host, database] of databases) {
      const platform = {
        bus: wrapBus(bus.connect(), host),
        database,
        log: log.child({ service: host.name }),
        tracing: new Tracing(host.name),
        cacheBytes: CACHE_BYTES,
        stallSeconds: STALL_SECONDS,
      };
      started.push(await startHost(host, platform));
    }
    chore = repeat(UPKEEP.seconds, upkeep(storage, UPKEEP.bytes), { stopping: halt.signal, log });
  } catch (error) {
    await stop();
    throw error;
  }
  return { stop, metrics: () => metricsOf(started), health: () => healthOf(started) };
}

async function openSchema(host: Host, connection: SharedConnection): Promise<DataSource> {
  const driver = connection.driver(schemaOf(host));
  const database = await dataSourceFor(host, { driver }).initialize();
  await migrate(database, host);
  return database;
}

/** Hosts share metrics' names, and the format wants each name's samples together. */
async function metricsOf(hosts: StartedHost[]): Promise<string> {
  const all = await Promise.all(hosts.map(({ metrics }) => metrics.getMetricsAsJSON()));
  return AggregatorRegistry.aggregate(all).metrics();
}

async function healthOf(hosts: StartedHost[]): Promise<Health> {
  const all = await Promise.all(hosts.map((host) => host.health()));
  return {
    live: all.every(({ live }) => live),
    ready: all.every(({ ready }) => ready),
    problems: all.flatMap(({ problems }) => problems),
  };
}
