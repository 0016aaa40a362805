import { type Day, DAYS_IN_YEAR, type FloatingCoupon, type Schedule, type Term } from './schedule';

export type DiscountFactors = (day: Day) => number;

/** What a swap is valued against. Rates are fractions. */
export interface Pricing {
  today: Day;
  discount: DiscountFactors;
  /** The curve that implies floating rates. The close-out curve does both jobs. */
  projection: DiscountFactors;
  /** A coupon's rate, if it has been fixed. */
  fixing: (coupon: FloatingCoupon) => number | undefined;
}

export function forwardRate(curve: DiscountFactors, { from, to }: Term): number {
  return ((curve(from) / curve(to) - 1) * DAYS_IN_YEAR) / (to - from);
}

/** The value of a fixed rate of 1 on a notional of 1. */
function annuity({ fixed }: Schedule, { today, discount }: Pricing): number {
  let value = 0;
  for (const { paid, days } of fixed) if (paid > today) value += days * discount(paid);
  return value / DAYS_IN_YEAR;
}

function floatingLeg({ floating }: Schedule, pricing: Pricing): number {
  let value = 0;
  for (const coupon of floating) {
    if (coupon.paid <= pricing.today) continue;
    const rate = pricing.fixing(coupon) ?? forwardRate(pricing.projection, coupon.index);
    value += rate * coupon.days * pricing.discount(coupon.paid);
  }
  return value / DAYS_IN_YEAR;
}

/** To the payer of fixed, on a notional of 1. A coupon due today has been paid. */
export function presentValue(schedule: Schedule, fixedRate: number, pricing: Pricing): number {
  return floatingLeg(schedule, pricing) - fixedRate * annuity(schedule, pricing);
}

/** The fixed rate at which the swap is worth nothing. */
export function parRate(schedule: Schedule, pricing: Pricing): number {
  return floatingLeg(schedule, pricing) / annuity(schedule, pricing);
}
