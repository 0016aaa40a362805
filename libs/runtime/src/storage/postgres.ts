import pg from 'pg';
import type { DataSource } from 'typeorm';
import { Unavailable } from '../bus/bus';
import { causeOf } from '../delivery/retries';
import type { Host } from '../host';
import type { HostSettings } from '../process/settings';
import { dataSourceFor } from './data-source';
import { schemaOf } from './migrations';

const QUIET_SECONDS = 15;
/**
 * A machine that vanishes closes no socket, and by default both ends wait two hours for it. All that
 * time the server would keep a lost replica's locks.
 */
const KEEP_ALIVE = `-c tcp_keepalives_idle=${QUIET_SECONDS} -c tcp_keepalives_interval=5 -c tcp_keepalives_count=3`;

/**
 * Once the settings have worked, a refused connection is an outage, whatever its cause. A changed
 * password or an expired certificate must not make a dead letter of every message.
 */
function waitOutRefusals({ driver }: DataSource): void {
  const connect = driver.obtainMasterConnection.bind(driver);
  driver.obtainMasterConnection = () =>
    connect().catch((error: unknown) => {
      throw new Unavailable(`PostgreSQL: ${causeOf(error)}`);
    });
}

export async function connectPostgres(host: Host, settings: HostSettings): Promise<DataSource> {
  const url = new URL(settings.CLEARFALL_DATABASE_URL);
  const { CLEARFALL_DATABASE_PASSWORD: password, CLEARFALL_DATABASE_TLS: tls } = settings;
  if (password) url.password = encodeURIComponent(password);
  const ca = settings.CLEARFALL_DATABASE_CA_FILE;
  const database = await dataSourceFor(host, {
    driver: pg,
    url: url.href,
    ssl: tls !== 'off' && { ca, rejectUnauthorized: tls === 'verify-full' },
    poolSize: settings.CLEARFALL_DATABASE_POOL_SIZE,
    applicationName: `clearfall-${host.name}`,
    connectTimeoutMS: 10_000,
    extra: {
      options: `-c search_path=${schemaOf(host)} ${KEEP_ALIVE}`,
      keepAlive: true,
      keepAliveInitialDelayMillis: QUIET_SECONDS * 1000,
      idleTimeoutMillis: 300_000,
    },
  }).initialize();
  waitOutRefusals(database);
  return database;
}
