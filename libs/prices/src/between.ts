import { businessDays, type IsoDate, isBusinessDay } from '@clearfall/calendar';
import { BadInput, type Problem, quoted } from '@clearfall/input';
import { Decimal } from '@clearfall/money';
import type { PriceFile, PricePoint, PriceSeries } from './price-file';

/** A move smaller than this share of a price is float noise, and no news. */
const NOISE = '0.000001';

export interface PriceRange {
  from: IsoDate;
  to: IsoDate;
  /** Multiplies each price: `0.01` turns cents into dollars. */
  scale?: string;
  /** Each price is rounded to a multiple of this, after scaling. */
  tick?: string;
}

export interface RangePrices {
  /** By Business Day, oldest first. A day without a price is left out. */
  prices: Map<IsoDate, string>;
  /** The last price on a Business Day before the range. */
  before?: string;
  beforeDate?: IsoDate;
  notes: Problem[];
}

function listed(dates: IsoDate[]): string {
  const more = dates.length > 5 ? ` and ${dates.length - 5} more days` : '';
  return dates.slice(0, 5).join(', ') + more;
}

function datesOf(points: PricePoint[]): string {
  return listed(points.map(({ date }) => date));
}

/** A series over a range, with a note of each thing that could surprise whoever reads the result. */
export function pricesBetween(
  { file }: PriceFile,
  { name, points }: PriceSeries,
  { from, to, scale = '1', tick }: PriceRange,
): RangePrices {
  const where = { file, place: `series ${quoted(name)}` };
  const inRange = points.filter(({ date }) => date >= from && date <= to);
  const used = inRange.filter(({ date }) => isBusinessDay(date));
  const [first, last] = [points[0]?.date, points.at(-1)?.date];
  if (used.length === 0 || !first || !last) {
    const hint = first ? `its prices run from ${first} to ${last}` : 'it has no prices at all';
    throw new BadInput([
      { ...where, cause: `has no price on a Business Day from ${from} to ${to}`, hint },
    ]);
  }
  const scaled = ({ price }: PricePoint): Decimal => new Decimal(price).times(scale);
  const rounded = (point: PricePoint): Decimal =>
    tick === undefined ? scaled(point) : scaled(point).toNearest(tick);
  const prices = new Map(used.map((point) => [point.date, rounded(point).toFixed()]));

  const closed = inRange.filter(({ date }) => !prices.has(date));
  const gaps = businessDays(from < first ? first : from, to > last ? last : to).filter(
    (date) => !prices.has(date),
  );
  const offTick = used.filter((p) =>
    rounded(p).minus(scaled(p)).abs().gt(scaled(p).abs().times(NOISE)),
  );
  const noisy = tick === undefined ? used.find((point) => point.noisy) : undefined;
  const causes = [
    from < first && `its prices only start on ${first}`,
    to > last && `its prices end on ${last}`,
    gaps.length > 0 && `has no price on ${listed(gaps)}, so the one before stands`,
    closed.length > 0 &&
      `its prices on ${datesOf(closed)} are left out: there is no settlement on a weekend or a holiday`,
    offTick.length > 0 && `its prices on ${datesOf(offTick)} were rounded to the tick of ${tick}`,
    noisy &&
      `float noise was taken out: ${noisy.noisy} is read as ${noisy.price}; set tick to round to the contract's own`,
  ];
  const before = points.findLast(({ date }) => date < from && isBusinessDay(date));
  return {
    prices,
    before: before && rounded(before).toFixed(),
    beforeDate: before?.date,
    notes: causes.flatMap((cause) => (cause ? [{ ...where, cause }] : [])),
  };
}
