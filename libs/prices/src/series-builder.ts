import type { IsoDate } from '@clearfall/calendar';
import { BadValue, LIMITS, parsePrice, type Problem, type Spelling } from '@clearfall/input';
import { removeNoise } from './float-noise';
import type { PricePoint, PriceSeries } from './price-file';

/** How FRED, the Federal Reserve, Yahoo and spreadsheets say that there is no price. */
const NO_PRICE = /^(?:|\.|-{1,2}|nd|nc|na|n\/a|#n\/a(?: n\/a)?|nan|null|none)$/i;

export function priceOrNone(text: string, spelling: Spelling): string | undefined {
  return NO_PRICE.test(text) ? undefined : parsePrice(text, spelling);
}

/** Gathers one series from rows in any order. */
export class SeriesBuilder {
  private readonly points = new Map<IsoDate, PricePoint>();
  private readonly missing = new Set<IsoDate>();
  private readonly problems: Problem[] = [];

  constructor(
    private readonly name: string,
    private readonly where: { file: string; place: string },
  ) {}

  read(date: IsoDate, text: string, spelling: Spelling, line: number): void {
    if (this.problems.length === LIMITS.problems) return;
    try {
      this.add(date, priceOrNone(text, spelling), line);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      this.problems.push(error.at({ ...this.where, line }));
    }
  }

  add(date: IsoDate, price: string | undefined, line: number): void {
    const earlier = this.points.get(date);
    if (price === undefined) this.missing.add(date);
    else if (!earlier) this.points.set(date, { date, price, line });
    else if (earlier.price !== price) {
      throw new BadValue(
        `${date} has the price ${price}, but ${earlier.price} on line ${earlier.line}`,
      );
    }
  }

  build(): PriceSeries {
    const points = [...this.points.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
    removeNoise(points);
    const missing = [...this.missing].filter((date) => !this.points.has(date)).sort();
    return { name: this.name, points, missing, problems: this.problems };
  }
}
