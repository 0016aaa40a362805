import type { Book, Holdings } from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import { grouped } from '@clearfall/wording';
import { WATERFALL_NAMES } from '../cycles/instruction-faults';
import type { Located } from '../document/cursor';
import type { Findings } from '../findings';
import type { Directory } from './directory';
import type { NumberedIds, PositionRows, Ranking } from './position-rows';

type Tables = Pick<Book, 'accounts' | 'contracts'>;

/** Of one contract, longs and shorts together. Twice this is still a safe integer. */
const MOST_CONTRACTS = 2 * 10 ** 15;

const rowOf = (rows: PositionRows, row: number): Located => ({
  where: (field = 'contract') => rows.where(row, String(field)),
});

/** Each contract's positions, or undefined if some cannot be placed. */
export function holdingsOf(
  rows: PositionRows,
  tables: Tables,
  directory: Directory,
  findings: Findings,
): Holdings[] | undefined {
  const rank = (kind: 'account' | 'contract', { ids, firstRows }: NumberedIds): Ranking => {
    const table: { id: string }[] = tables[`${kind}s`];
    const indexOf = new Map<string, number>();
    if (ids.length > 0) table.forEach(({ id }, index) => indexOf.set(id, index));
    const indexes = ids.map((id, number) => {
      const index = indexOf.get(id);
      if (index !== undefined) return index;
      directory.check(
        { kind, id, at: rowOf(rows, firstRows[number] ?? 0), path: [kind] },
        findings,
      );
      return -1;
    });
    return { indexes, count: table.length };
  };
  const [accounts, contracts] = [rank('account', rows.accounts), rank('contract', rows.contracts)];
  const before = findings.count;
  checkRows(rows, tables, accounts, contracts, findings);
  const placed = !accounts.indexes.includes(-1) && !contracts.indexes.includes(-1);
  return placed && findings.count === before ? rows.holdings(accounts, contracts) : undefined;
}

function checkRows(
  rows: PositionRows,
  tables: Tables,
  accounts: Ranking,
  contracts: Ranking,
  findings: Findings,
): void {
  const accountSides = accounts.indexes.map((index) => tables.accounts[index]?.waterfall);
  const contractSides = contracts.indexes.map((index) => tables.contracts[index]?.waterfall);
  const gross = new Float64Array(contractSides.length);
  for (let row = 0; row < rows.length; row++) {
    const contract = rows.contract(row);
    const [ours, theirs] = [accountSides[rows.account(row)], contractSides[contract]];
    if (ours !== theirs && ours && theirs) {
      const account = `account ${quoted(rows.accounts.ids[rows.account(row)] ?? '')}`;
      const held = `contract ${quoted(rows.contracts.ids[contract] ?? '')}`;
      const cause = `${account} is in ${WATERFALL_NAMES[ours]}, but ${held} is in ${WATERFALL_NAMES[theirs]}`;
      findings.add(rowOf(rows, row), [], cause, 'set the "waterfall" of one of them');
    }
    const earlier = gross[contract] ?? 0;
    const total = earlier + Math.abs(rows.quantity(row));
    gross[contract] = total;
    if (total > MOST_CONTRACTS && earlier <= MOST_CONTRACTS) {
      const cause = `one contract's longs and shorts pass the limit of ${grouped(MOST_CONTRACTS)}`;
      findings.add(rowOf(rows, row), ['quantity'], cause);
    }
  }
}

export function checkNetsToZero(book: Book, rows: PositionRows, findings: Findings): void {
  for (const [index, { quantities }] of book.holdings.entries()) {
    let [long, short] = [0, 0];
    for (const quantity of quantities) {
      if (quantity > 0) long += quantity;
      else short -= quantity;
    }
    if (long === short) continue;
    const id = book.contracts[index]?.id ?? '';
    const sides = `${grouped(long)} long against ${grouped(short)} short`;
    const hint = 'add the other side, or set "restOfMarket" to take it';
    const first = rowOf(rows, rows.contracts.firstRowOf(id));
    findings.add(first, [], `positions in ${quoted(id)} do not net to zero: ${sides}`, hint);
  }
}
