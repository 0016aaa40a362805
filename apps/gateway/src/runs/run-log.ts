import { placeholders, ROWS_PER_INSERT, type HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Jobs } from '../jobs/job';
import { HOST } from '../provided';
import { entriesForMember } from './jobs';

export interface StoredEntry {
  number: number;
  /** JSON, which is passed on without being parsed. */
  entry: string;
}

/** A page ends with the entry that passes this size. */
const PAGE_BYTES = 4 * 2 ** 20;
const MOST_ENTRIES_AT_ONCE = 5000;

export const numberedJson = ({ number, entry }: StoredEntry): string =>
  `{"number":${number},"entry":${entry}}`;

export async function appendEntries(
  manager: EntityManager,
  run: string,
  first: number,
  entries: unknown[],
): Promise<void> {
  const all = entries.map((entry, index) => [run, first + index, JSON.stringify(entry)]);
  for (let start = 0; start < all.length; start += ROWS_PER_INSERT) {
    const rows = all.slice(start, start + ROWS_PER_INSERT);
    const sql = `insert into entries (run, number, entry) values ${placeholders(rows)}`;
    await manager.query(sql, rows.flat());
  }
}

/** What closing an open run would add after so many cycles. It is no part of the log. */
export async function keepClosing(
  manager: EntityManager,
  run: string,
  cycles: number,
  entries: unknown[],
): Promise<void> {
  await manager.query(
    'insert into closings (run, cycles, entries) values ($1, $2, $3) on conflict do nothing',
    [run, cycles, JSON.stringify(entries)],
  );
}

@Injectable()
export class RunLog {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  /** Up to `limit` entries after the `after`th, as `viewer` may see them. */
  async page(run: string, after: number, limit: number, viewer?: string): Promise<StoredEntry[]> {
    const entries = await this.host.database.query<StoredEntry[]>(
      `select number, entry from (
         select number, entry,
           sum(octet_length(entry)) over (order by number) - octet_length(entry) as before
         from entries where run = $1 and number > $2::bigint and number <= $2::bigint + $3
       ) sized where before < $4 order by number`,
      [run, after, limit, PAGE_BYTES],
    );
    if (viewer === undefined || entries.length === 0) return entries;
    return this.jobs.run(entriesForMember, { member: viewer, entries });
  }

  /** As JSON, the entries that make an open run's report that of a run that ended there. */
  async closing(run: string, cycles: number): Promise<string[]> {
    const [row] = await this.host.database.query<{ entries: string }[]>(
      'select entries from closings where run = $1 and cycles = $2',
      [run, cycles],
    );
    return (JSON.parse(row?.entries ?? '[]') as unknown[]).map((entry) => JSON.stringify(entry));
  }

  /** The first `count` entries as JSON, or fewer if the run has been deleted meanwhile. */
  async whole(run: string, count: number): Promise<string[]> {
    const texts: string[] = [];
    while (texts.length < count) {
      const limit = Math.min(count - texts.length, MOST_ENTRIES_AT_ONCE);
      const page = await this.page(run, texts.length, limit);
      if (page.length === 0) break;
      texts.push(...page.map(({ entry }) => entry));
    }
    return texts;
  }
}
