import { setTimeout as sleep } from 'node:timers/promises';
import type { SweepStatus } from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { pageOf, type PageWanted } from '../http/page';
import { Refusal } from '../http/refusal';
import { HOST, STOPPING } from '../provided';
import type { Sweep } from './sweep';

/** How often a waiting request looks, and so the most often that progress is sent. */
const POLL_MS = 200;

export const noSuchSweep = (id: string): Refusal =>
  new Refusal('not-found', `There is no sweep ${id}.`);

export const notNow = ({ status }: Sweep, wanted: string): Refusal =>
  new Refusal('conflict', `A sweep that is ${status} ${wanted}.`);

/** Everything comes from the database, so any replica can answer for any sweep. */
@Injectable()
export class Sweeps {
  private readonly looks = new Map<string, Promise<Sweep>>();

  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(STOPPING) private readonly stopping: AbortSignal,
  ) {}

  get(id: string): Promise<Sweep> {
    return this.one('select * from sweeps where id = $1', id);
  }

  async list(
    wanted: PageWanted & { status?: SweepStatus },
  ): Promise<{ rows: Sweep[]; next?: number }> {
    const { limit, cursor = null, status = null } = wanted;
    const rows = await this.host.database.query<Sweep[]>(
      `select * from sweeps
       where ($1::bigint is null or place < $1) and ($2::text is null or status = $2)
       order by place desc limit $3`,
      [cursor, status, limit + 1],
    );
    return pageOf(rows, limit);
  }

  /** The order that started it, packed. */
  async start(id: string): Promise<Uint8Array> {
    const sql = 'select start from sweep_contents where sweep = $1';
    return (await this.one<{ start: Uint8Array }>(sql, id)).start;
  }

  /** The update that holds a finished sweep's report, packed. */
  finish(id: string): Promise<{ finish: Uint8Array; input_notes: number }> {
    return this.one('select finish, input_notes from sweep_contents where sweep = $1', id);
  }

  /** The sweep once it has ended or `isNews`, or as it is when time is up. */
  async waitFor(
    known: Sweep,
    milliseconds: number,
    isNews: (sweep: Sweep) => boolean = () => false,
  ): Promise<Sweep> {
    const deadline = Date.now() + milliseconds;
    let sweep = known;
    while (sweep.status === 'running' && Date.now() < deadline && !this.stopping.aborted) {
      sweep = await this.nextLook(known.id);
      if (isNews(sweep)) break;
    }
    return sweep;
  }

  /** One query serves all who wait for a sweep. */
  private nextLook(id: string): Promise<Sweep> {
    const look =
      this.looks.get(id) ??
      sleep(POLL_MS)
        .then(() => this.get(id))
        .finally(() => this.looks.delete(id));
    this.looks.set(id, look);
    return look;
  }

  private async one<Row>(sql: string, id: string): Promise<Row> {
    const [row] = await this.host.database.query<Row[]>(sql, [id]);
    if (!row) throw noSuchSweep(id);
    return row;
  }
}
