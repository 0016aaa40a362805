import type { BookUsed, UnfinishedSnapshot } from '@clearfall/contracts';
import { didYouMean } from '@clearfall/input';
import type { HostContext } from '@clearfall/runtime';
import type { BookWanted } from '@clearfall/scenario';
import { Inject, Injectable } from '@nestjs/common';
import { Jobs } from '../jobs/job';
import { HOST } from '../provided';
import type { Found, JobWithBook } from './job-with-book';
import type { StoredVersion } from './stored-version';

/** The last snapshot as of the version, the updates after it, and the prices since its date. */
const CHANGES_OF_VERSION = `
  with base as (
    select date, as_of, version from book_changes
    where book = $1 and kind = 'snapshot' and date <= $2 and version <= $3
    order by date desc, as_of desc, version desc limit 1)
  select c.kind, c.date, c.content from book_changes c, base
  where c.book = $1 and c.date between base.date and $2 and c.version <= $3
    and (c.kind = 'prices' or (c.date, c.as_of, c.version) >= (base.date, base.as_of, base.version))
  order by c.date, c.as_of, c.version`;

/** Turns `book: NAME` into one immutable version. */
@Injectable()
export class Books {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  /** Gives the job's result, and the version that it read. `pinned` is that of an earlier reading. */
  async run<Input, Result>(
    job: JobWithBook<Input, Result>,
    input: Input,
    pinned?: BookUsed,
  ): Promise<Result & { book?: BookUsed }> {
    for (let found = pinned && (await this.find(pinned)); ;) {
      const outcome = await this.jobs.run(job, { input, found });
      if ('wanted' in outcome) found = await this.find(outcome.wanted);
      else if (!found || 'cause' in found) return outcome.result as Result & object;
      else {
        const { name, date, version } = found;
        return { ...outcome.result, book: { name, date, version } };
      }
    }
  }

  async find(wanted: BookWanted): Promise<Found> {
    const { database } = this.host;
    const { name, date = null, version = null } = wanted;
    const [row] = await database.query<Pick<BookUsed, 'date' | 'version'>[]>(
      `select date, version from book_versions
       where book = $1 and ($2::text is null or date = $2) and ($3::bigint is null or version = $3)
       order by date desc, version desc limit 1`,
      [name, date, version],
    );
    if (!row) return this.whyNot(wanted);
    const values = [name, row.date, row.version];
    const changes = await database.query<StoredVersion['changes']>(CHANGES_OF_VERSION, values);
    return { name, ...row, changes };
  }

  private async whyNot({ name, date, version }: BookWanted): Promise<Found> {
    const { database } = this.host;
    const [book] = await database.query<{ unfinished: string; dates: string | null }[]>(
      `select unfinished, (select string_agg(date, ', ') from (
         select distinct date from book_versions where book = $1 order by date desc limit 5) latest
       ) as dates from books where name = $1`,
      [name],
    );
    if (!book) {
      const all = await database.query<{ name: string }[]>('select name from books limit 1000');
      const names = all.map((each) => each.name);
      const hint = didYouMean(name, names) ?? '`clearfall feed` makes one';
      return { cause: `there is no book "${name}"`, hint };
    }
    const begun = (JSON.parse(book.unfinished) as UnfinishedSnapshot[]).findLast(
      (snapshot) => version === undefined && snapshot.date === (date ?? snapshot.date),
    );
    const which = version !== undefined ? ` ${version}` : date ? ` for ${date}` : '';
    const cause = `the book "${name}" has no version${which}`;
    if (begun) {
      const hint = `its snapshot of ${begun.date} has ${begun.have} of its ${begun.parts} parts`;
      return { cause, hint };
    }
    return { cause, hint: book.dates ? `its latest dates: ${book.dates}` : 'it needs a snapshot' };
  }
}
