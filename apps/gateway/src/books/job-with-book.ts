import { BadValue } from '@clearfall/input';
import type { BookWanted, FindBook } from '@clearfall/scenario';
import { job, type Job } from '../jobs/job';
import { contentOf, type StoredVersion } from './stored-version';

export type Found = StoredVersion | { cause: string; hint?: string };

/** Run it with `Books.run`. */
export type JobWithBook<Input, Result> = Job<
  { input: Input; found?: Found },
  { result: Result } | { wanted: BookWanted }
>;

class NotFetched extends Error {
  constructor(readonly wanted: BookWanted) {
    super('The book has not been fetched.');
  }
}

/**
 * A job that loads a scenario. A worker has no database, so on meeting `book:` the job stops and
 * says which, and is run again with that book. A scenario that names none is read once.
 */
export function jobWithBook<Input, Result>(
  name: string,
  work: (input: Input, findBook: FindBook) => Promise<Result>,
): JobWithBook<Input, Result> {
  return job(name, async ({ input, found }) => {
    const findBook: FindBook = (wanted) => {
      if (!found) throw new NotFetched(wanted);
      if ('cause' in found) throw new BadValue(found.cause, found.hint);
      return { date: found.date, version: found.version, content: contentOf(found) };
    };
    try {
      return { result: await work(input, findBook) };
    } catch (error) {
      if (error instanceof NotFetched) return { wanted: error.wanted };
      throw error;
    }
  });
}
