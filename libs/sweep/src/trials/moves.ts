import type { Book, CurveInstrument, Market, Shocks } from '@clearfall/contracts';
import { abs, toFraction } from '@clearfall/money';

/** A numerator over a power of ten. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export interface Move {
  size: Fraction;
  inProportion: boolean;
}

/** Multiples of a shock are whole thousandths. */
export const WHOLE_SHOCK = 1000;

export function parseMove(text: string): Move | undefined {
  if (text === '') return undefined;
  const inProportion = text.endsWith('%');
  return { size: toFraction(inProportion ? text.slice(0, -1) : text), inProportion };
}

/** Exact: only a contract's value is ever rounded. */
export function movedPrice([price, scale]: Fraction, move: Move, thousandths: number): Fraction {
  const change = move.size[0] * BigInt(thousandths);
  const whole = move.size[1] * (move.inProportion ? 100_000n : 1000n);
  return [price * whole + change * (move.inProportion ? price : scale), scale * whole];
}

export function decimalOf([numerator, denominator]: Fraction): string {
  const places = denominator.toString().length - 1;
  const digits = abs(numerator)
    .toString()
    .padStart(places + 1, '0');
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
}

export function multipleOf(thousandths: number): string {
  return decimalOf([BigInt(thousandths), BigInt(WHOLE_SHOCK)]);
}

export type Quotes = Pick<Market, 'prices' | 'curve'>;

/** Which column of the shocks moves each contract, and each instrument of the swap curve. */
export class ShockColumns {
  private readonly ofContract: { own: number; product: number }[];
  private readonly ofCurve: [CurveInstrument, number][];

  constructor(
    private readonly book: Book,
    { columns }: Shocks,
  ) {
    const places = new Map(columns.map((name, i) => [name, i]));
    const placeOf = (name: string): number => places.get(name) ?? columns.length;
    this.ofContract = book.contracts.map(({ id, product, swap }) =>
      swap
        ? { own: columns.length, product: columns.length }
        : { own: placeOf(id), product: placeOf(product) },
    );
    const futures = new Set(book.contracts.flatMap((c) => (c.swap ? [] : [c.id, c.product])));
    this.ofCurve = (Object.keys(book.swapMarket?.curve ?? {}) as CurveInstrument[])
      .filter((name) => places.has(name) && !futures.has(name))
      .map((name) => [name, placeOf(name)]);
  }

  /** For each contract. Its own column comes before its product's, unless that cell is empty. */
  contractMoves(cells: readonly string[]): (Move | undefined)[] {
    const moves = cells.map(parseMove);
    return this.ofContract.map(({ own, product }) => moves[own] ?? moves[product]);
  }

  /** Up or down, in points of a quote. */
  largestCurveMove(cells: readonly string[]): number {
    return Math.max(
      0,
      ...this.ofCurve.map(([, column]) => Math.abs(parseFloat(cells[column] || '0'))),
    );
  }

  /** The quotes that a shock changes, starting from `from` or else from the book's. */
  apply(cells: readonly string[], thousandths: number, from?: Quotes): Quotes {
    const moved = (quote: string, move: Move): string =>
      decimalOf(movedPrice(toFraction(quote), move, thousandths));
    const moves = this.contractMoves(cells);
    const prices = this.book.contracts.flatMap(({ id, price }, i): [string, string][] => {
      const move = moves[i];
      const last = from && Object.hasOwn(from.prices, id) ? from.prices[id] : undefined;
      return move ? [[id, moved(last ?? price, move)]] : [];
    });
    const curve = this.ofCurve.flatMap(([name, column]): [string, string][] => {
      const move = parseMove(cells[column] ?? '');
      const quote = from?.curve?.[name] ?? this.book.swapMarket?.curve[name];
      return move && quote !== undefined ? [[name, moved(quote, move)]] : [];
    });
    return {
      prices: Object.fromEntries(prices),
      ...(curve.length > 0 && { curve: Object.fromEntries(curve) }),
    };
  }
}
