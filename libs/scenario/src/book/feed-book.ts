import type { IsoDate } from '@clearfall/calendar';
import { BookName, type FedContent, type FedContract } from '@clearfall/contracts';
import { BadValue, parseDate, quoted } from '@clearfall/input';
import type { PositionFile, PositionHandler } from '@clearfall/position-formats';

/** `NAME`, `NAME@DATE` or `NAME@v3`. */
export interface BookWanted {
  name: string;
  date?: IsoDate;
  version?: number;
}

/** One immutable version of a feed's book. */
export interface FeedBook {
  date: IsoDate;
  version: number;
  content: FedContent;
}

/** Gives the latest version that fits, or throws `BadValue` to say why there is none. */
export type FindBook = (wanted: BookWanted) => FeedBook;

export function bookWanted(written: string): BookWanted {
  const [name = '', ...after] = written.split('@').map((piece) => piece.trim());
  if (after.length > 1 || !BookName.safeParse(name).success) {
    const hint = 'write NAME, NAME@2020-04-17 or NAME@v3; a file goes under "positions"';
    throw new BadValue(`${quoted(written)} is no name for a book`, hint);
  }
  const [which] = after;
  if (which === undefined) return { name };
  if (/^v\d{1,9}$/i.test(which)) return { name, version: Number(which.slice(1)) };
  return { name, date: parseDate(which) };
}

/** What a position file or a book says, but for its rows. */
export interface Described extends Pick<
  PositionFile,
  'format' | 'accounts' | 'contracts' | 'notes' | 'date'
> {
  trades: Pick<
    PositionFile['trades'][number],
    'account' | 'date' | 'currency' | 'netCashFlow' | 'line'
  >[];
  /** A book's prices for contracts in which it has no position. */
  otherPrices?: FedContract[];
}

/** Reads a book as a file. A row's line is its line in the book's table of positions. */
export function readBook(content: FedContent, onPosition: PositionHandler): Described {
  const numbered = <Row>(row: Row, index: number): Row & { index: number; line: number } => {
    return { ...row, index, line: 0 };
  };
  const [accounts, contracts] = [content.accounts.map(numbered), content.contracts.map(numbered)];
  const rows = content.positions;
  rows.quantities.forEach((quantity, row) => {
    const [account, contract] = [
      accounts[rows.accounts[row] ?? 0],
      contracts[rows.contracts[row] ?? 0],
    ];
    if (!account || !contract) throw new RangeError(`Row ${row} of the book names nothing`);
    account.line ||= row + 2;
    contract.line ||= row + 2;
    onPosition(account, contract, quantity, row + 2);
  });
  return {
    format: content.format,
    accounts,
    contracts: contracts.filter(({ line }) => line > 0),
    otherPrices: contracts.filter(({ line }) => line === 0),
    trades: content.trades.flatMap((trade) => {
      const account = accounts[trade.account];
      return account ? [{ ...trade, account, line: 1 }] : [];
    }),
    notes: [],
  };
}
