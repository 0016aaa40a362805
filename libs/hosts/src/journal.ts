import {
  Batcher,
  type HostContext,
  placeholders,
  ROWS_PER_INSERT,
  sqlMigration,
} from '@clearfall/runtime';

export interface JournalRow {
  run: string;
  sequence: number;
  /** JSON, kept as text because `jsonb` reorders keys. */
  body: string;
}

export const JOURNAL_MIGRATIONS = [
  sqlMigration('Journal1766300000000', [
    `create table journal (
       run text collate "C", sequence integer, body text not null,
       written timestamptz not null default now(), primary key (run, sequence))`,
  ]),
];

const BYTES_PER_INSERT = 4 * 2 ** 20;

/** A service's record of its runs. Concurrent runs share one insert, and so one commit. */
export class Journal {
  private readonly inserts = new Batcher((rows: JournalRow[]) => this.insert(rows), {
    most: BYTES_PER_INSERT,
    weigh: ({ body }) => Math.max(body.length, BYTES_PER_INSERT / ROWS_PER_INSERT),
  });

  constructor(private readonly database: HostContext['database']) {}

  /** False if the place is taken: another replica, or an earlier try, got there first. */
  async append(row: JournalRow): Promise<boolean> {
    const added = await this.inserts.add(row);
    return added.some(({ run, sequence }) => run === row.run && sequence === row.sequence);
  }

  /** The rows from `first` to `last`, both included, in order. */
  read(run: string, first: number, last = 2 ** 31 - 1): Promise<JournalRow[]> {
    return this.database.query(
      `select run, sequence, body from journal
       where run = $1 and sequence between $2 and $3 order by sequence`,
      [run, first, last],
    );
  }

  async purge(run: string, first = 0): Promise<void> {
    await this.database.query('delete from journal where run = $1 and sequence >= $2', [
      run,
      first,
    ]);
  }

  private insert(added: JournalRow[]): Promise<Omit<JournalRow, 'body'>[]> {
    const rows = added.map(({ run, sequence, body }) => [run, sequence, body]);
    return this.database.query(
      `insert into journal (run, sequence, body) values ${placeholders(rows)}
       on conflict do nothing returning run, sequence`,
      rows.flat(),
    );
  }
}
