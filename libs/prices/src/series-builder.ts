import type { IsoDate } from '@clearfall/calendar';
import {
  BadValue,
  fractionsShownBy,
  LIMITS,
  parsePrice,
  type Problem,
  quoted,
  type Spelling,
} from '@clearfall/input';
import { removeNoise } from './float-noise';
import type { PricePoint, PriceSeries } from './price-file';

/** How FRED, the Federal Reserve, Yahoo and spreadsheets say that there is no price. */
const NO_PRICE = /^(?:|\.|-{1,2}|nd|nc|na|n\/a|#n\/a(?: n\/a)?|nan|null|none)$/i;

/** Reads the prices of a series, which is quoted in 32nds or in eighths, and never in both. */
export class Quotes {
  private readonly firsts = new Map<string, string>();

  priceOrNone(series: string, text: string, spelling: Spelling): string | undefined {
    if (NO_PRICE.test(text)) return undefined;
    const price = parsePrice(text, spelling);
    const style = fractionsShownBy(text);
    if (style === undefined) return price;
    const first = this.firsts.get(series);
    if (first === undefined) this.firsts.set(series, text);
    else if (fractionsShownBy(first) !== style) {
      throw new BadValue(
        `${quoted(text)} is in ${style}, but ${quoted(first)} above is in ${fractionsShownBy(first)}`,
        "32nds take two digits, as in 113'05 or 113'10; set fractions to find each price that does not fit",
      );
    }
    return price;
  }
}

/** Gathers one series from rows in any order. */
export class SeriesBuilder {
  private readonly points = new Map<IsoDate, PricePoint>();
  private readonly missing = new Set<IsoDate>();
  private readonly quotes = new Quotes();
  private readonly problems: Problem[] = [];

  constructor(
    private readonly name: string,
    private readonly where: { file: string; place: string },
  ) {}

  read(date: IsoDate, text: string, spelling: Spelling, line: number): void {
    if (this.problems.length === LIMITS.problems) return;
    try {
      this.add(date, this.quotes.priceOrNone(this.name, text, spelling), line);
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
