import type { Account, Book, Contract, Cycle, RunEventOf, Waterfall } from '@clearfall/contracts';
import { Tally, timesRounded } from './arithmetic';

/** An account as it now stands: porting changes its member and its bonds. */
export type Holder = Account & { index: number; open: number };

export interface Line {
  contract: Contract;
  /** Of one contract, in its own currency. */
  value: bigint;
  holders: Map<Holder, number>;
}

/** The auditor's own record of who holds what, and what it is worth. */
export class Register {
  readonly holders: Holder[];
  readonly lines = new Map<string, Line>();
  private readonly byId = new Map<string, Holder>();
  private readonly byMember = new Map<string, Set<Holder>>();
  private readonly rates: Map<string, string>;

  constructor(book: Book) {
    this.rates = new Map(Object.entries(book.rates));
    this.holders = book.accounts.map((account, index) => ({ ...account, index, open: 0 }));
    for (const holder of this.holders) {
      this.byId.set(holder.id, holder);
      this.carriedBy(holder.member).add(holder);
    }
    book.contracts.forEach((contract, at) => {
      const line = { contract, value: valueAt(contract, contract.price), holders: new Map() };
      this.lines.set(contract.id, line);
      const { accounts = [], quantities = [] } = book.holdings[at] ?? {};
      accounts.forEach((index, row) => {
        const holder = this.holders[index];
        if (holder) this.move(line, holder, quantities[row] ?? 0);
      });
    });
  }

  holder(id: string): Holder | undefined {
    return this.byId.get(id);
  }

  accountsOf(member: string, waterfall: Waterfall): Holder[] {
    return [...this.carriedBy(member)].filter((holder) => holder.waterfall === waterfall);
  }

  port(holder: Holder, member: string): void {
    this.carriedBy(holder.member).delete(holder);
    this.carriedBy(member).add(holder);
    holder.member = member;
  }

  move(line: Line, holder: Holder, change: number): void {
    const before = line.holders.get(holder) ?? 0;
    const after = before + change;
    holder.open += Number(after !== 0) - Number(before !== 0);
    if (after === 0) line.holders.delete(holder);
    else line.holders.set(holder, after);
  }

  /** The dollars that one contract held long gains if its value moves to this price. */
  gainAt(line: Line, price: string): bigint {
    const rate = this.rates.get(line.contract.currency) ?? '1';
    return timesRounded(valueAt(line.contract, price) - line.value, rate);
  }

  /** Each account's variation. A swap's value and gain per unit are taken from the log. */
  mark(cycle: Cycle, marked: RunEventOf<'marked'> | undefined): Tally {
    for (const [currency, rate] of Object.entries(cycle.rates ?? {}))
      this.rates.set(currency, rate);
    const gains = this.holders.map(() => 0n);
    const book = (line: Line | undefined, gain: bigint): void => {
      if (!line || gain === 0n) return;
      for (const [{ index }, quantity] of line.holders) {
        gains[index] = (gains[index] ?? 0n) + BigInt(quantity) * gain;
      }
    };
    for (const [id, price] of Object.entries(cycle.prices)) {
      const line = this.lines.get(id);
      if (!line || line.contract.swap) continue;
      book(line, this.gainAt(line, price));
      line.value = valueAt(line.contract, price);
    }
    for (const { contract, variation, coupons, priceAlignment } of marked?.swaps ?? []) {
      book(this.lines.get(contract), variation + coupons + priceAlignment);
    }
    [...this.lines.values()].forEach((line, at) => {
      if (line.contract.swap) line.value = marked?.values[at] ?? line.value;
    });
    const marks = this.holders.map(({ id, index }) => [id, gains[index] ?? 0n] as const);
    return Tally.of([...marks, ...Object.entries(cycle.variation)]);
  }

  private carriedBy(member: string): Set<Holder> {
    const carried = this.byMember.get(member) ?? new Set();
    this.byMember.set(member, carried);
    return carried;
  }
}

function valueAt(contract: Contract, price: string): bigint {
  return timesRounded(100n, price, contract.multiplier);
}

export function bondsOf(holder: Holder): bigint {
  return holder.performanceBond + (holder.excessBond ?? 0n);
}
