import type { BookUsed, RunStatus } from '@clearfall/contracts';
import { printable } from '@clearfall/input';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { pageOf, type PageWanted } from '../http/page';
import { Refusal } from '../http/refusal';
import { HOST } from '../provided';
import type { Run } from './run';

export interface NewRun {
  id: string;
  name?: string;
  open: boolean;
  preview?: boolean;
  cycles: number;
  book?: BookUsed;
  submittedBy: string;
  key?: string;
  fingerprint?: string;
}

const LONGEST_NAME = 200;

export const noSuchRun = (id: string): Refusal =>
  new Refusal('not-found', `There is no run ${id}.`);

/** Inserts nothing, and gives nothing, if the idempotency key is taken. */
export async function insertRun(manager: EntityManager, run: NewRun): Promise<Run | undefined> {
  const { id, open, preview = false, cycles, submittedBy, key = null, fingerprint = null } = run;
  const name = run.name === undefined ? null : printable(run.name.slice(0, LONGEST_NAME));
  const [row] = await manager.query<Run[]>(
    `insert into runs (id, name, open, preview, cycles, submitted_by, request_key, fingerprint, book)
     values ($1, $2, $3, $4, $5, $6, $7, $8, $9) on conflict (request_key) do nothing returning *`,
    [
      id,
      name,
      open,
      preview,
      cycles,
      submittedBy,
      key,
      fingerprint,
      JSON.stringify(run.book) ?? null,
    ],
  );
  return row;
}

/** Holds a run against other replicas until the transaction ends. */
export async function lockRun(manager: EntityManager, id: string): Promise<Run | undefined> {
  const [row] = await manager.query<Run[]>('select * from runs where id = $1 for update', [id]);
  return row;
}

/** Writes what can change of a locked run. */
export async function saveRun(manager: EntityManager, run: Run): Promise<void> {
  const { id, status, open, cycles, cycles_done, entries, version, rejection, failure } = run;
  await manager.query(
    `update runs set status = $2, open = $3, cycles = $4, cycles_done = $5, entries = $6,
       version = $7, rejection = $8, failure = $9, ended = $10 where id = $1`,
    [id, status, open, cycles, cycles_done, entries, version, rejection, failure, run.ended],
  );
}

@Injectable()
export class Runs {
  constructor(@Inject(HOST) private readonly host: HostContext) {}

  async find(id: string): Promise<Run | undefined> {
    const [run] = await this.host.database.query<Run[]>('select * from runs where id = $1', [id]);
    return run;
  }

  /** A run that a route may show. */
  async get(id: string): Promise<Run> {
    const run = await this.find(id);
    if (!run || run.preview) throw noSuchRun(id);
    return run;
  }

  async withKey(key: string): Promise<Run | undefined> {
    const sql = 'select * from runs where request_key = $1';
    return (await this.host.database.query<Run[]>(sql, [key]))[0];
  }

  async list(
    wanted: PageWanted & { status?: RunStatus; drills?: boolean },
  ): Promise<{ rows: Run[]; next?: number }> {
    const { limit, cursor = null, status = null, drills = false } = wanted;
    const rows = await this.host.database.query<Run[]>(
      `select * from runs
       where not preview and ($1::bigint is null or place < $1) and ($2::text is null or status = $2)
         and (not $4::boolean or drill_version is not null)
       order by place desc limit $3`,
      [cursor, status, limit + 1, drills],
    );
    return pageOf(rows, limit);
  }
}
