import { promisify } from 'node:util';
import { constants, gunzipSync, gzip } from 'node:zlib';
import type { BookChange, FedContent } from '@clearfall/contracts';
import { type BookState, type Message, NEW_BOOK } from '@clearfall/feeds';
import type { EntityManager } from 'typeorm';
import type { Arrival } from './arrival';

const pack = (value: unknown): Promise<Buffer> =>
  promisify(gzip)(JSON.stringify(value), { level: constants.Z_BEST_SPEED });

export const unpack = (packed: Uint8Array): unknown => JSON.parse(gunzipSync(packed).toString());

const snapshotKey = ({ date, asOf }: { date: string; asOf: string }): string => `${date} ${asOf}`;

/** One book's rows, inside a transaction that holds it against other replicas. */
export class StoredBook {
  private constructor(
    private readonly manager: EntityManager,
    readonly name: string,
    readonly revision: number,
    readonly state: BookState,
  ) {}

  static async lock(manager: EntityManager, name: string): Promise<StoredBook> {
    const [row] = await manager.query<[{ revision: number; state: string }]>(
      `insert into books values ($1, 1, $2)
       on conflict (name) do update set revision = books.revision + 1 returning revision, state`,
      [name, JSON.stringify(NEW_BOOK)],
    );
    return new StoredBook(manager, name, row.revision, JSON.parse(row.state) as BookState);
  }

  /** What an earlier record with this digest became, if there was one. */
  async earlier(digest: string): Promise<{ receipt?: string; version?: number } | undefined> {
    const [row] = await this.manager.query<{ receipt: string | null; version: number | null }[]>(
      `select receipt, version from taken where book = $1 and digest = $2
       union all select null, null from snapshot_parts where book = $1 and digest = $2`,
      [this.name, digest],
    );
    return row && { receipt: row.receipt ?? undefined, version: row.version ?? undefined };
  }

  /** A part that comes again with other content replaces the first. */
  async keepPart(message: Message, digest: string): Promise<void> {
    await this.manager.query(
      `insert into snapshot_parts values ($1, $2, $3, $4, $5) on conflict (book, snapshot, number)
       do update set digest = excluded.digest, content = excluded.content`,
      [this.name, snapshotKey(message), message.part?.number, digest, await pack(message.content)],
    );
  }

  /** Gives a whole snapshot's parts in order, and records each as taken into its version. */
  async takeParts(message: Message, version: number): Promise<Iterable<FedContent>> {
    const rows = await this.manager.query<{ content: Uint8Array }[]>(
      `with recorded as (
         insert into taken select book, digest, null, $3::integer from snapshot_parts
         where book = $1 and snapshot = $2)
       select content from snapshot_parts where book = $1 and snapshot = $2 order by number`,
      [this.name, snapshotKey(message), version],
    );
    return (function* unpacked(): Generator<FedContent> {
      for (const { content } of rows) yield unpack(content) as FedContent;
    })();
  }

  async recordTaken({ digest, receipt }: Arrival, version: number): Promise<void> {
    await this.manager.query(
      `insert into taken values ($1, $2, $3, $4)
       on conflict (book, digest) do update set receipt = excluded.receipt`,
      [this.name, digest, receipt ?? null, version],
    );
  }

  async save(state: BookState, changes: BookChange[]): Promise<void> {
    const { manager, name } = this;
    await manager.query('update books set state = $2 where name = $1', [
      name,
      JSON.stringify(state),
    ]);
    for (const change of changes) {
      const row = [name, change.version, await pack(change)];
      await manager.query('insert into changes values ($1, $2, $3)', row);
    }
    if (this.state.unfinished.length === 0) return;
    await manager.query(
      `delete from snapshot_parts where book = $1 and snapshot <> all(string_to_array($2, ','))`,
      [name, state.unfinished.map(snapshotKey).join()],
    );
  }
}
