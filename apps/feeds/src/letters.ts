import { createHash } from 'node:crypto';
import { BOOK_UPDATES, BookName, type BookUpdate } from '@clearfall/contracts';
import type { Problem } from '@clearfall/input';
import type { Letter } from '@clearfall/runtime';
import type { Arrival } from './arrival';

const HEAD_BYTES = 4096;

/** Spelt outright, since `letter` would check each of a large book's numbers again. */
export function updateLetter(update: BookUpdate): Letter {
  return { topic: BOOK_UPDATES.topic, key: update.book ?? '', text: JSON.stringify(update) };
}

export function rejection(arrival: Arrival, problems: Problem[], named?: string): BookUpdate {
  const { key, headers, bytes, source, receipt } = arrival;
  const book = named ?? headers.book ?? key;
  const identity = JSON.stringify([arrival.digest, book, receipt]);
  return {
    type: 'rejected',
    digest: createHash('sha256').update(identity).digest('hex'),
    book: BookName.safeParse(book).data,
    source,
    receivedAt: new Date().toISOString(),
    problems,
    bytes: bytes.length,
    head: new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)),
    receipt: receipt === undefined ? undefined : { id: receipt, status: 'rejected', problems },
  };
}
