import {
  type DataSource,
  MigrationExecutor,
  type MigrationInterface,
  type QueryRunner,
} from 'typeorm';
import type { Host } from '../host';

export type Migration = new () => MigrationInterface;

/** The stored data and this release do not fit each other. */
export class WrongFormat extends Error {
  override readonly name = 'WrongFormat';
}

/** A TypeORM migration. Its name ends in the time of writing, in milliseconds, which orders it. */
export function sqlMigration(name: string, statements: string[]): Migration {
  return class implements MigrationInterface {
    readonly name = name;

    async up(runner: QueryRunner): Promise<void> {
      for (const statement of statements) await runner.query(statement);
    }

    down(): Promise<void> {
      return Promise.reject(new Error(`${name} cannot be undone: restore a backup instead.`));
    }
  };
}

/** The tables that the runtime keeps in every host's schema. */
export const RUNTIME_MIGRATIONS = [
  sqlMigration('Runtime1700000000000', [
    'create table stored_format (version integer not null)',
    'insert into stored_format values (0)',
    `create table outbox (
       id bigint generated always as identity primary key,
       topic text not null, key text not null, text text not null, trace text not null,
       written timestamptz not null default now())`,
    `create table parts (
       digest text, number integer, bytes bytea not null,
       received timestamptz not null default now(), primary key (digest, number))`,
  ]),
];

export function schemaOf({ name }: Pick<Host, 'name'>): string {
  return name.replaceAll('-', '_');
}

/** All or nothing, and under a lock, because replicas start together. */
export async function migrate(database: DataSource, host: Host): Promise<void> {
  const schema = schemaOf(host);
  await database.transaction(async (manager) => {
    await manager.query('select pg_advisory_xact_lock(hashtext($1))', [`clearfall ${schema}`]);
    // `if not exists` needs the right to create schemas, which a service's role need not have.
    const found = await manager.query<unknown[]>('select 1 from pg_namespace where nspname = $1', [
      schema,
    ]);
    if (found.length === 0) await manager.query(`create schema "${schema}"`);
    await storedFormat(manager, host);
    await new MigrationExecutor(database, manager.queryRunner).executePendingMigrations();
    await manager.query('update stored_format set version = $1', [host.format]);
  });
}

export async function checkMigrated(database: DataSource, host: Host): Promise<void> {
  const current =
    (await storedFormat(database, host)) === host.format &&
    (await new MigrationExecutor(database).getPendingMigrations()).length === 0;
  if (!current) {
    throw new WrongFormat(`The schema "${schemaOf(host)}" is not up to date: run "migrate" first.`);
  }
}

async function storedFormat(database: Pick<DataSource, 'query'>, host: Host): Promise<number> {
  const [{ stamped }] = await database.query<[{ stamped: boolean }]>(
    `select to_regclass('stored_format') is not null as stamped`,
  );
  if (!stamped) return 0;
  const [{ version }] = await database.query<[{ version: number }]>(
    'select version from stored_format',
  );
  if (version > host.format) {
    throw new WrongFormat(
      `The ${host.name} service's data is in stored format ${version}, and this release reads ` +
        `only up to format ${host.format}. Use the newer Clearfall that wrote it.`,
    );
  }
  return version;
}
