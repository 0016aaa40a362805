import { createHash } from 'node:crypto';
import { visibleTo, type DrillBook, type Waterfall } from '@clearfall/contracts';
import { pack } from '../jobs/packing';
import type { Outlook } from './outlook';

/** What one viewer may see of an outlook. */
export interface Sight extends Omit<Outlook, 'book'> {
  /** A member's. Nobody else has any. */
  ownAccounts: DrillBook['accounts'];
  /** Where there are contracts. */
  tradesIn: Waterfall[];
  /** A `DrillBook`, as packed JSON. */
  book: Uint8Array;
  bookHash: string;
  /** Roughly, in bytes. */
  size: number;
}

/** Those who run the drill need only the positions that they have to sell. */
function inDefaultOnly(book: DrillBook): DrillBook {
  const ids = new Set(book.accounts.filter(({ inDefault }) => inDefault).map(({ id }) => id));
  return { ...book, positions: book.positions.filter(({ account }) => ids.has(account)) };
}

export function sightOf(whole: Outlook, viewer?: string): Sight {
  const { book, ...seen } =
    viewer === undefined
      ? { ...whole, book: inDefaultOnly(whole.book) }
      : (visibleTo(viewer, whole) as Outlook);
  const json = JSON.stringify(book);
  return {
    ...seen,
    ownAccounts: viewer === undefined ? [] : book.accounts,
    tradesIn: [...new Set(book.contracts.map(({ waterfall }) => waterfall))],
    book: pack(json),
    bookHash: createHash('sha256').update(json).digest('hex').slice(0, 16),
    size: json.length + JSON.stringify(seen).length,
  };
}
