import { setTimeout as sleep } from 'node:timers/promises';
import { DEAD_LETTERS } from '@clearfall/contracts';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import type { Logger } from 'pino';
import { collectDefaultMetrics } from 'prom-client';
import type { DataSource } from 'typeorm';
import { causeOf, isTransient } from '../delivery/retries';
import type { Host } from '../host';
import { KafkaBus } from '../kafka/kafka-bus';
import { jsonLog } from '../operations/log';
import { serveProbes } from '../operations/probe-server';
import { Tracing } from '../operations/tracing';
import { startHost, type StartedHost } from '../start-host';
import { checkMigrated, migrate, schemaOf } from '../storage/migrations';
import { connectPostgres } from '../storage/postgres';
import { giveBackMemoryWhenIdle } from './idle-memory';
import { BadSettings, type Environment, HostSettings, readHostSettings } from './settings';

const MODES = ['start', 'migrate', 'check', 'describe'];
const EXIT = { done: 0, failed: 1, badSettings: 2 };

/**
 * The whole of a service's `main.ts`: runs the host on Kafka and PostgreSQL until SIGTERM. A host
 * with settings of its own is given as a function, which throws `BadSettings`.
 */
export function runHost(define: Host | ((environment: Environment) => Host)): void {
  const fail = (error: unknown): never => {
    const problems = error instanceof BadSettings ? error.problems : [causeOf(error)];
    const stack = error instanceof TypeError ? error.stack : undefined;
    for (const problem of problems) jsonLog('info').fatal({ stack }, problem);
    process.exit(error instanceof BadSettings ? EXIT.badSettings : EXIT.failed);
  };
  process.on('uncaughtException', fail);
  const main = async (mode = 'start'): Promise<void> => {
    if (!MODES.includes(mode)) throw new BadSettings([`The modes are ${MODES.join(', ')}.`]);
    const host = typeof define === 'function' ? define(process.env) : define;
    if (mode === 'describe') return console.log(JSON.stringify(describe(host), null, 2));
    const settings = readHostSettings(process.env);
    const log = jsonLog(settings.CLEARFALL_LOG_LEVEL).child({ service: host.name });
    if (mode === 'check') return log.info('The settings are in order');
    if (mode === 'start') return serve(host, settings, log);
    await (
      await openDatabase(host, { ...settings, CLEARFALL_MIGRATE_ON_START: true }, log)
    ).destroy();
    log.info({ schema: schemaOf(host), format: host.format }, 'The schema is up to date');
  };
  main(process.argv[2]).catch(fail);
}

function describe(host: Host): object {
  return {
    service: host.name,
    group: `clearfall-${host.name}`,
    schema: schemaOf(host),
    format: host.format,
    reads: host.reads.map(({ topic }) => topic),
    writes: [...host.writes, DEAD_LETTERS].map(({ topic }) => topic),
    settings: [...new Set([...Object.keys(HostSettings.shape), ...(host.settings ?? [])])],
  };
}

async function serve(host: Host, settings: HostSettings, log: Logger): Promise<void> {
  const running: { host?: StartedHost } = {};
  stopOnSignal(() => running.host, settings.CLEARFALL_STOP_SECONDS, log);
  const address = { host: settings.CLEARFALL_HOST, port: settings.CLEARFALL_PORT };
  if (!host.servesHttp) await serveProbes(address, () => running.host);
  const database = await openDatabase(host, settings, log);
  const bus = new KafkaBus(host.name, settings, log);
  const topics = new Set([...host.reads, ...host.writes, DEAD_LETTERS].map(({ topic }) => topic));
  await patiently(() => bus.connect([...topics]), settings, log);
  // The exporter reads this and the other OTEL_ variables itself.
  const exporter = settings.OTEL_EXPORTER_OTLP_ENDPOINT ? new OTLPTraceExporter() : undefined;
  running.host = await startHost(host, {
    bus,
    database,
    log,
    tracing: new Tracing(host.name, exporter),
    cacheBytes: settings.CLEARFALL_CACHE_MB * 2 ** 20,
    stallSeconds: settings.CLEARFALL_STALL_SECONDS,
  });
  // By default it samples the event loop every 10 ms, which an idle service would notice.
  collectDefaultMetrics({ register: running.host.metrics, eventLoopMonitoringPrecision: 500 });
  giveBackMemoryWhenIdle();
  log.info(address, 'Started');
}

async function openDatabase(host: Host, settings: HostSettings, log: Logger): Promise<DataSource> {
  const database = await patiently(() => connectPostgres(host, settings), settings, log);
  const prepare = settings.CLEARFALL_MIGRATE_ON_START ? migrate : checkMigrated;
  await patiently(() => prepare(database, host), settings, log);
  return database;
}

/** Services start in any order, so each waits a while for what it needs. */
async function patiently<T>(
  work: () => Promise<T>,
  settings: HostSettings,
  log: Logger,
): Promise<T> {
  const deadline = Date.now() + settings.CLEARFALL_STALL_SECONDS * 1000;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isTransient(error) || Date.now() > deadline) throw error;
      log.warn({ cause: causeOf(error) }, 'Waiting to start');
      await sleep(500);
    }
  }
}

function stopOnSignal(started: () => StartedHost | undefined, seconds: number, log: Logger): void {
  let stopping = false;
  const stop = async (): Promise<void> => {
    if (stopping) return;
    stopping = true;
    setTimeout(() => {
      log.error(`Not stopped after ${seconds} s. Unfinished messages will be delivered again.`);
      process.exit(EXIT.failed);
    }, seconds * 1000);
    await started()?.stop();
    log.info('Stopped');
    process.exit(EXIT.done);
  };
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void stop());
}
