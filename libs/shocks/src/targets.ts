import type { Book, Contract, Shocks } from '@clearfall/contracts';
import { BadValue, didYouMean, foldName, quoted } from '@clearfall/input';

/** What a shock can move in one book: contracts, products, and the swap curve's instruments. */
export class Targets {
  private readonly priced = new Set<string>();
  private readonly swaps = new Set<string>();
  private readonly instruments: Set<string>;
  private readonly byFoldedName = new Map<string, string[]>();

  constructor(private readonly book: Book) {
    for (const { id, product, swap } of book.contracts) {
      (swap ? this.swaps : this.priced).add(id).add(product);
    }
    this.instruments = new Set(Object.keys(book.swapMarket?.curve ?? {}));
    for (const name of new Set([...this.priced, ...this.instruments])) {
      const folded = foldName(name);
      this.byFoldedName.set(folded, [...(this.byFoldedName.get(folded) ?? []), name]);
    }
  }

  /** The names that stay distinct when case and punctuation are ignored. */
  get distinctNames(): string[] {
    return [...this.byFoldedName.values()].flatMap((names) => (names.length === 1 ? names : []));
  }

  isOnCurve(name: string): boolean {
    return this.instruments.has(name) && !this.priced.has(name);
  }

  /** The book's spelling of a name, in any letter case where that leaves no doubt. */
  find(typed: string): string | undefined {
    if (this.priced.has(typed) || this.instruments.has(typed)) return typed;
    const alike = (this.byFoldedName.get(foldName(typed)) ?? []).filter(
      (name) => name.toLowerCase() === typed.toLowerCase(),
    );
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** As `find`, but throws `BadValue`. */
  resolve(typed: string): string {
    const name = this.find(typed);
    if (name !== undefined) return name;
    if (this.swaps.has(typed)) {
      throw new BadValue(
        `${quoted(typed)} is a swap, which has no price to move`,
        "name the curve's instruments instead, such as 10Y",
      );
    }
    const known = [...this.priced, ...this.instruments];
    const some = [...new Set(this.book.contracts.map(({ product }) => product))].slice(0, 8);
    throw new BadValue(
      `${quoted(typed)} is no contract or product of the scenario`,
      didYouMean(typed, known) ??
        (some.length > 0 ? `it has ${some.map(quoted).join(', ')}` : 'it has no contracts'),
    );
  }

  /** The products of which no shock moves any contract, then other products' held contracts. */
  unmoved({ columns, rows }: Shocks): string[] {
    const filled = new Set(columns.filter((_, i) => rows.some(({ moves }) => moves[i] !== '')));
    const curveMoves = [...filled].some((name) => this.isOnCurve(name));
    const { contracts, holdings } = this.book;
    const isMoved = ({ id, product, swap }: Contract): boolean =>
      swap ? curveMoves : filled.has(id) || filled.has(product);
    const moving = new Set(contracts.filter(isMoved).map(({ product }) => product));
    const products = contracts.flatMap(({ product }) => (moving.has(product) ? [] : [product]));
    const held = contracts.filter(
      (contract, i) =>
        moving.has(contract.product) && !isMoved(contract) && holdings[i]?.accounts.length,
    );
    return [...new Set(products), ...held.map(({ id }) => id)];
  }
}
