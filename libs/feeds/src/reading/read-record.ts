import { BookName, type FedContent } from '@clearfall/contracts';
import { BadValue, type Problem, quoted, type ReadSettings, sourceOfBytes } from '@clearfall/input';
import { readPositions } from '@clearfall/position-formats';
import { readPriceFile } from '@clearfall/prices';
import { withContent } from '@clearfall/tables';
import type { Heading } from '../decide';
import { jsonReading } from './json-message';
import { headingOf, type Labels, labelsIn, together } from './labels';
import { contentOf, type Reading, readingOf } from './position-file';
import { priceReading } from './price-file';

/** A record of the topic, or an uploaded file. */
export interface FeedRecord {
  /** What problems call it. */
  name: string;
  /** The book, unless a header or the record names one. */
  key: string;
  headers: Record<string, string | undefined>;
  bytes: Uint8Array;
  sentAt: string;
  /** An upload's. A whole file that does not state its kind is a snapshot, but no record is. */
  file?: ReadSettings;
}

export interface Message extends Heading {
  book: string;
  content: FedContent;
  warnings: Problem[];
}

/** Tells a file that is one message from JSON Lines, whose every line is a row. */
const MESSAGE_KEY = /"(positions|prices)"\s*:\s*\[/;

async function readingOfAny(record: FeedRecord, { kind, date }: Labels): Promise<Reading> {
  const { name, bytes, file } = record;
  const [source, settings] = [sourceOfBytes(name, bytes), file ?? {}];
  const message = await withContent(source, settings, async (content) => {
    if (content.kind !== 'text' || !/^\s*\{/.test(content.head)) return undefined;
    return !file || MESSAGE_KEY.test(content.head) ? jsonReading(content) : undefined;
  });
  if (message) return message;
  if (kind === 'prices') return priceReading(await readPriceFile(source, settings), date);
  const reading = readingOf(await contentOf(name, (on) => readPositions(source, settings, on)));
  // An export that was cut short after its header must not empty the book.
  if (reading.content.accounts.length === 0 && reading.content.format !== 'fixml') {
    throw new BadValue('holds no positions');
  }
  return reading;
}

function bookOf({ book }: Labels, key: string): string {
  if (book !== undefined || BookName.safeParse(key).success) return book ?? key;
  const cause = key === '' ? 'names no book' : `its key ${quoted(key)} is no name for a book`;
  throw new BadValue(cause, 'set book, or the key, to a name of letters, digits, dots, - and _');
}

/** Reads a record of any format. Throws `BadInput` or `BadValue`, and then none of it counts. */
export async function readRecord(record: FeedRecord): Promise<Message> {
  const given = labelsIn(record.headers);
  const { labels: own, usualKind, content, warnings } = await readingOfAny(record, given);
  const labels = together(given, own);
  labels.kind ??= usualKind ?? (record.file && 'snapshot');
  const heading = headingOf(labels, record.sentAt);
  if (heading.kind === 'prices' && content.accounts.length > 0) {
    throw new BadValue('is sent as prices, but holds positions');
  }
  if (heading.kind !== 'snapshot' && content.trades.length > 0) {
    throw new BadValue('is a trade register, which can only be a snapshot');
  }
  if (heading.kind === 'snapshot' && usualKind === 'prices') {
    throw new BadValue('is a snapshot with no "positions"', 'for prices alone, set kind to prices');
  }
  return { ...heading, book: bookOf(labels, record.key), content, warnings };
}
