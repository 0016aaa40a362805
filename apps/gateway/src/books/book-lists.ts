import type * as api from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { pageOf, type PageWanted } from '../http/page';
import { Refusal } from '../http/refusal';
import { HOST } from '../provided';

type Rows<Row> = (Row & { place: string })[];

@Injectable()
export class BookLists {
  constructor(@Inject(HOST) private readonly host: HostContext) {}

  async books({ limit, cursor }: PageWanted): Promise<api.RouteReply<typeof api.listBooks>> {
    type Row = { name: string; unfinished: string; latest: string | null };
    const found = await this.host.database.query<Rows<Row>>(
      `select name, place, unfinished, (
         select summary from book_versions where book = books.name
         order by date desc, version desc limit 1) as latest
       from books where $1::bigint is null or place < $1 order by place desc limit $2`,
      [cursor ?? null, limit + 1],
    );
    const { rows, next } = pageOf(found, limit);
    const books = rows.map(({ name, latest, unfinished }) => ({
      name,
      latest: latest === null ? undefined : (JSON.parse(latest) as api.BookVersion),
      unfinished: JSON.parse(unfinished) as api.UnfinishedSnapshot[],
    }));
    return { books, next };
  }

  async versions(
    book: string,
    { limit, cursor, date }: PageWanted & { date?: string },
  ): Promise<api.RouteReply<typeof api.listBookVersions>> {
    const { database } = this.host;
    const known = await database.query<unknown[]>('select name from books where name = $1', [book]);
    if (known.length === 0) throw new Refusal('not-found', `There is no book "${book}".`);
    const found = await database.query<Rows<{ summary: string }>>(
      `select version as place, summary from book_versions
       where book = $1 and ($2::bigint is null or version < $2) and ($3::text is null or date = $3)
       order by version desc limit $4`,
      [book, cursor ?? null, date ?? null, limit + 1],
    );
    const { rows, next } = pageOf(found, limit);
    return { versions: rows.map(({ summary }) => JSON.parse(summary) as api.BookVersion), next };
  }

  async rejected({
    limit,
    cursor,
    book,
  }: PageWanted & { book?: string }): Promise<api.RouteReply<typeof api.listRejectedRecords>> {
    const found = await this.host.database.query<Rows<{ record: string }>>(
      `select place, record from rejected_records
       where ($1::bigint is null or place < $1) and ($2::text is null or book = $2)
       order by place desc limit $3`,
      [cursor ?? null, book ?? null, limit + 1],
    );
    const { rows, next } = pageOf(found, limit);
    const records = rows.map(({ place, record }) => ({
      number: Number(place),
      ...(JSON.parse(record) as Omit<api.RejectedRecord, 'number'>),
    }));
    return { records, next };
  }

  async deleteRejected(number: number): Promise<void> {
    const gone = await this.host.database.query<unknown[]>(
      'with gone as (delete from rejected_records where place = $1 returning 1) select from gone',
      [number],
    );
    if (gone.length === 0) throw new Refusal('not-found', `There is no rejected record ${number}.`);
  }
}
