import { addBusinessDays, addDays, type IsoDate, weekday } from '@clearfall/calendar';
import type { CurveInstrument } from '@clearfall/contracts';
import { type DiscountFactors, forwardRate, parRate } from './pricer';
import {
  addMonths,
  type Day,
  dayOf,
  scheduleOf,
  SPOT_DAYS,
  type Term,
  threeMonthsFrom,
} from './schedule';

/** One row of the close-out curve (IRS Manual, chapter 9), on a given day. */
export interface Instrument {
  name: CurveInstrument;
  /** The day whose discount factor it settles. */
  node: Day;
  /** Its quote as a rate, in a fraction. */
  rateOf: (quote: string) => number;
  impliedRate: (curve: DiscountFactors) => number;
}

const FUTURES = ['ED1', 'ED2', 'ED3', 'ED4', 'ED5', 'ED6'] as const;
const SWAP_YEARS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 30] as const;
const WEDNESDAY = 3;

export function fromPercent(percent: string): number {
  return Number(percent) / 100;
}

function deposit(name: CurveInstrument, term: Term): Instrument {
  return {
    name,
    node: term.to,
    rateOf: fromPercent,
    impliedRate: (curve) => forwardRate(curve, term),
  };
}

/** The third Wednesday of March, June, September or December. */
function nextImmDate(after: IsoDate): IsoDate {
  for (let months = 0; ; months++) {
    const fifteenth = addMonths(`${after.slice(0, 8)}15`, months);
    const date = addDays(fifteenth, (WEDNESDAY + 7 - weekday(fifteenth)) % 7);
    if (Number(date.slice(5, 7)) % 3 === 0 && date > after) return date;
  }
}

function futures(spot: IsoDate): Instrument[] {
  const fraEnd = threeMonthsFrom(spot).to;
  let start = spot;
  return FUTURES.map((name) => {
    start = nextImmDate(start);
    const term = threeMonthsFrom(start);
    return {
      ...deposit(name, term),
      // Just before it expires, the front future can end on the FRA's own day.
      node: term.to === fraEnd ? term.from : term.to,
      rateOf: (price) => 1 - fromPercent(price),
    };
  });
}

function swap(years: (typeof SWAP_YEARS)[number], today: Day, spot: IsoDate): Instrument {
  const schedule = scheduleOf({ start: spot, end: addMonths(spot, 12 * years) });
  return {
    name: `${years}Y`,
    node: Math.max(...schedule.floating.flatMap(({ paid, index }) => [paid, index.to])),
    rateOf: fromPercent,
    impliedRate: (curve) =>
      parRate(schedule, { today, discount: curve, projection: curve, fixing: () => undefined }),
  };
}

/** In an order in which each adds one node, and changes the price of none before it. */
export function instrumentsOn(date: IsoDate): Instrument[] {
  const today = dayOf(date);
  const tomorrow = dayOf(addBusinessDays(date, 1));
  const spot = addBusinessDays(date, SPOT_DAYS);
  return [
    deposit('ON', { from: today, to: tomorrow }),
    deposit('TN', { from: tomorrow, to: dayOf(spot) }),
    deposit('FRA0x3', threeMonthsFrom(spot)),
    ...futures(spot),
    ...SWAP_YEARS.map((years) => swap(years, today, spot)),
  ];
}
