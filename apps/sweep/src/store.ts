import type { SweepUpdate } from '@clearfall/contracts';
import { sqlMigration } from '@clearfall/runtime';
import type { EntityManager } from 'typeorm';

export const MIGRATIONS = [
  sqlMigration('Sweeps1766400000000', [
    `create table sweeps (
       id text primary key, phase text not null, version integer not null default 0,
       needed integer not null default 0, issued integer not null default 0,
       done integer not null default 0, failure text, ending text)`,
    'create table jobs (sweep text primary key references sweeps, start bytea not null)',
    `create table results (
       sweep text references sweeps, index integer, result bytea not null,
       primary key (sweep, index))`,
  ]),
];

/** A row of `sweeps`. */
export interface Sweep {
  id: string;
  phase: SweepUpdate['phase'] | 'discarded';
  version: number;
  /** All the slices, or those up to the first that the rules refuse. */
  needed: number;
  /** Slices are put on the topic in order, so this is also the index of the next. */
  issued: number;
  done: number;
  failure: string | null;
  /** The JSON of `{ report }` or `{ problems }`. */
  ending: string | null;
}

const RESULTS_AT_ONCE = 32;

/** The replicas share these tables. Jobs and results are gzipped JSON. */
export class Store {
  constructor(private readonly sql: Pick<EntityManager, 'query'>) {}

  /** False if the id is taken. */
  async add(id: string, phase: Sweep['phase']): Promise<boolean> {
    const sql = 'insert into sweeps (id, phase) values ($1, $2) on conflict do nothing returning 1';
    return this.any(sql, [id, phase]);
  }

  /** Holds it against other replicas until the transaction ends. */
  async lock(id: string): Promise<Sweep | undefined> {
    const sql = 'select * from sweeps where id = $1 for update';
    return (await this.sql.query<Sweep[]>(sql, [id]))[0];
  }

  async save({ id, phase, version, needed, issued, done, failure, ending }: Sweep): Promise<void> {
    await this.sql.query(
      `update sweeps set phase = $2, version = $3, needed = $4, issued = $5, done = $6,
         failure = $7, ending = $8 where id = $1`,
      [id, phase, version, needed, issued, done, failure, ending],
    );
  }

  awaitsSlice(id: string, index: number): Promise<boolean> {
    return this.any(
      `select 1 from sweeps where id = $1 and phase = 'running' and $2 < issued
       and not exists (select from results where sweep = $1 and index = $2)`,
      [id, index],
    );
  }

  awaitsMerge(id: string): Promise<boolean> {
    const sql = `select 1 from sweeps where id = $1 and phase = 'running' and done = issued`;
    return this.any(sql, [id]);
  }

  async addJob(id: string, start: Uint8Array): Promise<void> {
    await this.sql.query('insert into jobs values ($1, $2)', [id, start]);
  }

  /** The order that started it, unless it has ended. */
  async job(id: string): Promise<Uint8Array | undefined> {
    const sql = 'select start from jobs where sweep = $1';
    return (await this.sql.query<{ start: Uint8Array }[]>(sql, [id]))[0]?.start;
  }

  /** False if the slice has a result already. */
  addResult(id: string, index: number, result: Uint8Array): Promise<boolean> {
    const sql = 'insert into results values ($1, $2, $3) on conflict do nothing returning 1';
    return this.any(sql, [id, index, result]);
  }

  async unanswered({ id, issued }: Sweep): Promise<number[]> {
    const rows = await this.sql.query<{ slice: number }[]>(
      `select slice from generate_series(0, $2::integer - 1) as slice
       where not exists (select from results where sweep = $1 and index = slice) order by slice`,
      [id, issued],
    );
    return rows.map(({ slice }) => slice);
  }

  /** The next few results, in order. */
  async resultsFrom(id: string, first: number): Promise<Uint8Array[]> {
    const rows = await this.sql.query<{ result: Uint8Array }[]>(
      'select result from results where sweep = $1 and index >= $2 order by index limit $3',
      [id, first, RESULTS_AT_ONCE],
    );
    return rows.map(({ result }) => result);
  }

  async deleteWork(id: string): Promise<void> {
    await this.sql.query('delete from results where sweep = $1', [id]);
    await this.sql.query('delete from jobs where sweep = $1', [id]);
  }

  private async any(sql: string, values: unknown[]): Promise<boolean> {
    return (await this.sql.query<unknown[]>(sql, values)).length > 0;
  }
}
