import { Decimal as SharedDecimal } from 'decimal.js';
import { type Cents, divideRounded } from './cents';

/** For prices and ratios. A private copy, since the library's 20 digits are too few. */
export const Decimal = SharedDecimal.clone({
  precision: 80,
  rounding: SharedDecimal.ROUND_HALF_UP,
  toExpNeg: -100,
  toExpPos: 100,
});
export type Decimal = SharedDecimal;

/** A plain decimal such as `-37.63`, as an exact numerator and denominator. */
export function toFraction(decimal: string): [numerator: bigint, denominator: bigint] {
  const [whole = '', fraction = ''] = decimal.split('.');
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
}

/** CME's normal futures rounding: price × multiplier to the cent, halves away from zero. */
export function contractValue(price: string, multiplier: string): Cents {
  const [priceUnits, priceScale] = toFraction(price);
  const [multiplierUnits, multiplierScale] = toFraction(multiplier);
  return divideRounded(priceUnits * multiplierUnits * 100n, priceScale * multiplierScale);
}

/** For limits, which must not be passed by a rounding. The amount is not negative. */
export function timesRoundedDown(amount: bigint, ratio: string): bigint {
  const [numerator, denominator] = toFraction(ratio);
  return (amount * numerator) / denominator;
}

export function timesRounded(amount: bigint, ratio: string): bigint {
  const [numerator, denominator] = toFraction(ratio);
  return divideRounded(amount * numerator, denominator);
}
