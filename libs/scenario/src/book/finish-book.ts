import type { Book } from '@clearfall/contracts';
import type { Draft } from '../draft';
import { checkBook } from './check-book';
import { Directory } from './directory';
import { checkNetsToZero, holdingsOf } from './holdings';
import type { Positions } from './read-positions';
import { addStandIn, RestOfMarket } from './rest-of-market';
import type { TableDrafts, Tables } from './tables';

/** Puts all that was read into its canonical form, and checks it. */
export function finishBook(
  draft: Draft,
  drafts: TableDrafts,
  positions: Positions,
  market: Pick<Book, 'rates' | 'swapMarket'>,
): { book: Book; directory: Directory; restOfMarket: RestOfMarket } {
  const { findings } = draft;
  addStandIn(draft, drafts);
  const tables = {
    members: drafts.members.finish(),
    accounts: drafts.accounts.finish(),
    contracts: drafts.contracts.finish(),
  };
  const rows = rowsOf(tables);
  const directory = new Directory(rows, (table, id) => tables[table].mayHold(id));
  checkBook(draft, tables, directory, market);

  const holdings = holdingsOf(positions.rows, rows, directory, findings) ?? [];
  const book = { ...rows, holdings, ...market };
  const restOfMarket = new RestOfMarket(draft, directory);
  restOfMarket.balancePositions(book);
  if (positions.whole && !restOfMarket.isFlawed) checkNetsToZero(book, positions.rows, findings);
  return { book, directory, restOfMarket };
}

function rowsOf({ members, accounts, contracts }: Tables): Pick<Book, keyof Tables> {
  return {
    members: members.rows.map(({ row }) => row),
    accounts: accounts.rows.map(({ row }) => row),
    contracts: contracts.rows.map(({ row }) => row),
  };
}
