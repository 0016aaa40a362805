import { Decimal } from '@clearfall/money';
import type { PricePoint } from './price-file';

/** No market quotes this many digits, but for a binary fraction such as 104.8828125. */
const NOISY_DIGITS = 12;
const FINEST_FRACTION = 256;
/** Quotes in 128ths reach some vendors cut to four decimals, among a few bad prints. */
const TREASURY = { ticks: 128, error: 1e-4, evidence: 8, share: 0.9 };

// Floats are used here only to recognise what a float did. Each result is an exact decimal.

function isNoisy(price: string): boolean {
  if (price.length <= NOISY_DIGITS) return false;
  const exact = new Decimal(price);
  return exact.precision() >= NOISY_DIGITS && !exact.times(FINEST_FRACTION).isInteger();
}

/** The shortest decimal that the float stands for: -37.630001068115234 was -37.63. */
export function withoutNoise(price: string): string {
  if (!isNoisy(price)) return price;
  const value = Number(price);
  const single = Math.fround(value);
  if (Math.abs(single - value) <= Math.abs(value) * 1e-13) {
    for (let digits = 1; digits <= 9; digits++) {
      const shorter = single.toPrecision(digits);
      if (Math.fround(Number(shorter)) === single) return new Decimal(shorter).toFixed();
    }
  }
  const rounded = new Decimal(price).toSignificantDigits(15);
  return rounded.precision() < NOISY_DIGITS ? rounded.toFixed() : price;
}

function isNearTreasuryTick({ price }: PricePoint): boolean {
  const [value, { ticks, error }] = [Number(price), TREASURY];
  return Math.abs(Math.round(value * ticks) / ticks - value) < error && Math.abs(value) > 10;
}

/** Takes the noise out of a series, in place. One that is quoted in 128ths is put back on them. */
export function removeNoise(points: PricePoint[]): void {
  const noisy = points.filter(({ price }) => isNoisy(price));
  const witnesses = new Set(noisy.filter(isNearTreasuryTick).map(({ price }) => price));
  const isInTicks =
    witnesses.size >= TREASURY.evidence &&
    points.filter(isNearTreasuryTick).length >= points.length * TREASURY.share;
  const tick = new Decimal(1).div(TREASURY.ticks);
  for (const point of noisy) {
    const { price } = point;
    const snaps = isInTicks && witnesses.has(price);
    point.price = snaps ? new Decimal(price).toNearest(tick).toFixed() : withoutNoise(price);
    if (point.price !== price) point.noisy = price;
  }
}
