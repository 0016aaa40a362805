import type { Holdings } from '@clearfall/contracts';
import { LIMITS } from '@clearfall/input';
import { grouped } from '@clearfall/wording';
import type { Where } from '../document/cursor';
import { DocumentFault, requireRoomForRows } from '../document/limits';

/** Finds a field of the row that its reader numbered `mark`, which for a file is the line. */
export type FindRow = (mark: number, field: string) => Where;

/** Ids, numbered in the order first met. */
export class NumberedIds {
  readonly ids: string[] = [];
  readonly firstRows: number[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(id: string, row: number): number {
    const known = this.numbers.get(id);
    if (known !== undefined) return known;
    this.numbers.set(id, this.ids.length);
    requireRoomForRows(this.firstRows.push(row));
    return this.ids.push(id) - 1;
  }

  firstRowOf(id: string): number {
    return this.firstRows[this.numbers.get(id) ?? 0] ?? 0;
  }
}

const [ACCOUNT, CONTRACT, MARK, WIDTH] = [0, 1, 2, 3];

/** Every position as it was written, in typed arrays: 20 bytes a row, and no object. */
export class PositionRows {
  readonly accounts = new NumberedIds();
  readonly contracts = new NumberedIds();
  length = 0;
  private cells = new Int32Array(WIDTH * 64);
  private quantities = new Float64Array(64);
  private readonly sources: { firstRow: number; find: FindRow }[] = [];

  /** The rows added from now on come from this source. */
  begin(find: FindRow): void {
    this.sources.push({ firstRow: this.length, find });
  }

  add(account: string, contract: string, quantity: number, mark: number): void {
    const { accounts, contracts, length: row } = this;
    this.addNumbered(
      accounts.numberOf(account, row),
      contracts.numberOf(contract, row),
      quantity,
      mark,
    );
  }

  addNumbered(account: number, contract: number, quantity: number, mark: number): void {
    const row = this.length++;
    if (row === LIMITS.rows) {
      throw new DocumentFault(
        `has more than the limit of ${grouped(LIMITS.rows)} positions in all`,
      );
    }
    if (row === this.quantities.length) this.grow();
    this.cells[row * WIDTH + ACCOUNT] = account;
    this.cells[row * WIDTH + CONTRACT] = contract;
    this.cells[row * WIDTH + MARK] = mark;
    this.quantities[row] = quantity;
  }

  account(row: number): number {
    return this.cells[row * WIDTH + ACCOUNT] ?? 0;
  }

  contract(row: number): number {
    return this.cells[row * WIDTH + CONTRACT] ?? 0;
  }

  quantity(row: number): number {
    return this.quantities[row] ?? 0;
  }

  where(row: number, field: string): Where {
    const source = this.sources.findLast(({ firstRow }) => firstRow <= row);
    if (!source) throw new RangeError(`Position ${row} has no source`);
    return source.find(this.cells[row * WIDTH + MARK] ?? 0, field);
  }

  /**
   * Adds up the rows of each pair, given the index in the book of each numbered id. A counting sort
   * by account leaves every contract's holders in order, in linear time.
   */
  holdings(accounts: Ranking, contracts: Ranking): Holdings[] {
    const accountOf = (row: number): number => accounts.indexes[this.account(row)] ?? 0;
    const holdings = Array.from({ length: contracts.count }, (): Holdings => ({
      accounts: [],
      quantities: [],
    }));
    for (const row of sortedRows(this.length, accounts.count, accountOf)) {
      const held = holdings[contracts.indexes[this.contract(row)] ?? 0];
      if (!held) continue;
      const account = accountOf(row);
      let quantity = this.quantity(row);
      if (held.accounts.at(-1) === account) {
        held.accounts.pop();
        quantity += held.quantities.pop() ?? 0;
      }
      if (quantity === 0) continue;
      held.accounts.push(account);
      held.quantities.push(quantity);
    }
    return holdings;
  }

  private grow(): void {
    const [cells, quantities] = [this.cells, this.quantities];
    this.cells = new Int32Array(cells.length * 2);
    this.quantities = new Float64Array(quantities.length * 2);
    this.cells.set(cells);
    this.quantities.set(quantities);
  }
}

export interface Ranking {
  /** For each numbered id, its index in the book's table. */
  indexes: readonly number[];
  /** The rows of that table. */
  count: number;
}

function sortedRows(rows: number, keys: number, keyOf: (row: number) => number): Int32Array {
  const next = new Int32Array(keys + 1);
  for (let row = 0; row < rows; row++) {
    const above = keyOf(row) + 1;
    next[above] = (next[above] ?? 0) + 1;
  }
  for (let key = 1; key <= keys; key++) next[key] = (next[key] ?? 0) + (next[key - 1] ?? 0);
  const sorted = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    const key = keyOf(row);
    const at = next[key] ?? 0;
    sorted[at] = row;
    next[key] = at + 1;
  }
  return sorted;
}
