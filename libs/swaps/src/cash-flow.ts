import type { SwapMarket, SwapTerms } from '@clearfall/contracts';
import { type Cents, divideRounded, sumOf, toFraction } from '@clearfall/money';
import { closeOutCurve } from './curve';
import { fromPercent } from './instruments';
import { SwapMarketError } from './market-error';
import { presentValue } from './pricer';
import {
  type Coupon,
  dayOf,
  DAYS_IN_YEAR,
  type FloatingCoupon,
  type Schedule,
  scheduleOf,
} from './schedule';

/** For one unit held long. Its gain is variation + coupons + priceAlignment. */
export interface SwapCashFlow {
  value: Cents;
  variation: Cents;
  coupons: Cents;
  priceAlignment: Cents;
}

const schedules = new WeakMap<SwapTerms, Schedule>();

function scheduleFor(terms: SwapTerms): Schedule {
  const schedule = schedules.get(terms) ?? scheduleOf(terms);
  schedules.set(terms, schedule);
  return schedule;
}

function publishedFixing({ fixingDate }: FloatingCoupon, { fixings }: SwapMarket): string {
  const fixing = fixings[fixingDate];
  if (fixing !== undefined) return fixing;
  throw new SwapMarketError(
    `a swap needs the three-month fixing of ${fixingDate}: add it under "fixings", in percent`,
  );
}

/** Today's rate comes from the curve until it is published. */
function fixedRateOf(coupon: FloatingCoupon, market: SwapMarket): number | undefined {
  const { fixingDate } = coupon;
  const isFixed =
    fixingDate < market.date || (fixingDate === market.date && fixingDate in market.fixings);
  return isFixed ? fromPercent(publishedFixing(coupon, market)) : undefined;
}

/** One unit held long, which pays fixed. The curve works in floats, so this rounds once. */
export function swapValue(terms: SwapTerms, market: SwapMarket): Cents {
  const curve = closeOutCurve(market);
  const perDollar = presentValue(scheduleFor(terms), fromPercent(terms.fixedRate), {
    today: dayOf(market.date),
    discount: curve,
    projection: curve,
    fixing: (coupon) => fixedRateOf(coupon, market),
  });
  const cents = perDollar * Number(terms.notional);
  if (!Number.isSafeInteger(Math.round(cents))) {
    throw new SwapMarketError(`a swap's value on ${market.date} is too large to give to the cent`);
  }
  return BigInt(Math.sign(cents) * Math.round(Math.abs(cents)));
}

function interest(principal: Cents, percent: string, days: number): Cents {
  const [units, scale] = toFraction(percent);
  return divideRounded(principal * units * BigInt(days), scale * BigInt(100 * DAYS_IN_YEAR));
}

/** IRS Manual, chapter 9: variation, coupons and price alignment interest since the last cycle. */
export function swapCashFlow(
  terms: SwapTerms,
  previous: SwapMarket,
  current: SwapMarket,
): SwapCashFlow {
  const before = swapValue(terms, previous);
  const value = swapValue(terms, current);
  const [from, to] = [dayOf(previous.date), dayOf(current.date)];
  const isDue = ({ paid }: Coupon): boolean => from < paid && paid <= to;
  const { fixed, floating } = scheduleFor(terms);
  const received = sumOf(floating.filter(isDue), (coupon) =>
    interest(terms.notional, publishedFixing(coupon, current), coupon.days),
  );
  const paid = sumOf(fixed.filter(isDue), ({ days }) =>
    interest(terms.notional, terms.fixedRate, days),
  );
  // Whoever holds the variation pays overnight interest on it. The curve was built, so ON is there.
  const priceAlignment = interest(-before, previous.curve.ON ?? '0', to - from);
  return { value, variation: value - before, coupons: received - paid, priceAlignment };
}
