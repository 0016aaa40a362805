import pg from 'pg';
import type { DataSource } from 'typeorm';
import type { Host } from '../host';
import type { HostSettings } from '../process/settings';
import { dataSourceFor } from './data-source';
import { schemaOf } from './migrations';

export function connectPostgres(host: Host, settings: HostSettings): Promise<DataSource> {
  const url = new URL(settings.CLEARFALL_DATABASE_URL);
  const { CLEARFALL_DATABASE_PASSWORD: password, CLEARFALL_DATABASE_TLS: tls } = settings;
  if (password) url.password = encodeURIComponent(password);
  const ca = settings.CLEARFALL_DATABASE_CA_FILE;
  return dataSourceFor(host, {
    driver: pg,
    url: url.href,
    ssl: tls !== 'off' && { ca, rejectUnauthorized: tls === 'verify-full' },
    poolSize: settings.CLEARFALL_DATABASE_POOL_SIZE,
    applicationName: `clearfall-${host.name}`,
    connectTimeoutMS: 10_000,
    extra: {
      options: `-c search_path=${schemaOf(host)}`,
      keepAlive: true,
      idleTimeoutMillis: 300_000,
    },
  }).initialize();
}
