import 'reflect-metadata';
import { DataSource, type DataSourceOptions } from 'typeorm';
import type { Host } from '../host';
import { RUNTIME_MIGRATIONS, schemaOf } from './migrations';

type PostgresOptions = Extract<DataSourceOptions, { type: 'postgres' }>;

export function dataSourceFor(host: Host, connection: Omit<PostgresOptions, 'type'>): DataSource {
  return new DataSource({
    type: 'postgres',
    schema: schemaOf(host),
    entities: host.entities ?? [],
    migrations: [...RUNTIME_MIGRATIONS, ...host.migrations],
    synchronize: false,
    installExtensions: false,
    ...connection,
  });
}
