import type { BookChange, BookUpdate, UploadAnswer } from '@clearfall/contracts';
import {
  decide,
  type Decision,
  emptyContent,
  joinParts,
  type Message,
  readRecord,
  unfinishedOf,
} from '@clearfall/feeds';
import { BadInput, BadValue } from '@clearfall/input';
import type { Delivery, HostContext } from '@clearfall/runtime';
import { Counter } from 'prom-client';
import type { Arrival } from './arrival';
import { rejection, updateLetter } from './letters';
import { StoredBook } from './stored-book';

type Changed = BookUpdate & { type: 'changed' };

/** Takes each record into its book whole, or rejects it whole. */
export class Intake {
  private readonly records: Counter<'outcome'>;

  constructor(private readonly context: HostContext) {
    this.records = new Counter({
      name: 'clearfall_feed_records_total',
      help: 'Records and files sent to the feeds, by what became of them.',
      labelNames: ['outcome'],
      registers: [context.metrics],
    });
  }

  async take(arrival: Arrival, delivery: Delivery): Promise<void> {
    let book: string | undefined;
    try {
      if (arrival.refused)
        throw new BadValue(arrival.refused, 'send its records in smaller batches');
      const message = await readRecord(arrival);
      book = message.book;
      delivery.progressed();
      const outcome = await this.context.transaction(async (manager, send) => {
        const stored = await StoredBook.lock(manager, message.book);
        const { status, update } = await enter(stored, message, arrival);
        if (update) send(updateLetter(update));
        return status;
      });
      this.records.inc({ outcome });
    } catch (error) {
      if (!(error instanceof BadInput || error instanceof BadValue)) throw error;
      const problems =
        error instanceof BadInput ? error.problems : [error.at({ file: arrival.name })];
      await delivery.publish([updateLetter(rejection(arrival, [...problems], book))]);
      this.records.inc({ outcome: 'rejected' });
      delivery.log.warn({ cause: error.message.split('\n', 1)[0] }, 'Rejected a record');
    }
  }
}

async function enter(
  book: StoredBook,
  message: Message,
  arrival: Arrival,
): Promise<{ status: UploadAnswer['status']; update?: Changed }> {
  const { kind, date, warnings: problems } = message;
  const { receipt: id, digest } = arrival;
  const answer = (status: UploadAnswer['status'], version?: number): UploadAnswer | undefined =>
    id === undefined ? undefined : { id, status, kind, date, version, problems };
  const about = { type: 'changed', book: book.name, revision: book.revision } as const;

  const earlier = await book.earlier(digest);
  if (earlier) {
    // The same upload, delivered twice, has had its answer.
    if (id === undefined || id === earlier.receipt) return { status: 'repeat' };
    const [unfinished, receipt] = [unfinishedOf(book.state), answer('repeat', earlier.version)];
    return { status: 'repeat', update: { ...about, unfinished, changes: [], receipt } };
  }

  const decision = decide(book.state, message, Date.now());
  if (message.part) await book.keepPart(message, digest);
  const changes = await changesOf(decision, book, message, arrival);
  await book.save(decision.state, changes);
  const made = decision.change?.held === false ? decision.change.version : undefined;
  const status = made === undefined ? 'held' : 'accepted';
  const unfinished = unfinishedOf(decision.state);
  return { status, update: { ...about, unfinished, changes, receipt: answer(status, made) } };
}

async function changesOf(
  { change, carried }: Decision,
  book: StoredBook,
  message: Message,
  arrival: Arrival,
): Promise<BookChange[]> {
  if (!change) return [];
  const { kind, date, asOf, part } = message;
  const content = part ? joinParts(await book.takeParts(message, change.version)) : message.content;
  await book.recordTaken(arrival, change.version);
  const receivedAt = new Date().toISOString();
  const nothingNew = { kind: 'update', held: false, content: emptyContent() } as const;
  return [
    { ...change, kind, date, asOf, receivedAt, source: arrival.source, content },
    ...carried.map((later) => {
      return { ...later, ...nothingNew, asOf, receivedAt, source: `carried from ${date}` };
    }),
  ];
}
