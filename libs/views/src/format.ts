// Amounts arrive as the report's exact text, and reach the screen through whole cents.
import { divideRounded, formatCents, parseCents, sumOf } from '@clearfall/money';
import { dollars, groupedDigits, percentOf, shortDollars } from '@clearfall/wording';

export const ZERO = '0.00';

const withMinus = (text: string): string => text.replace('-', '−');

/** `$1,250,000.50` */
export const exactAmount = (amount: string): string => withMinus(dollars(parseCents(amount)));

/** `$1.25m` */
export const shortAmount = (amount: string): string => withMinus(shortDollars(parseCents(amount)));

/** Decimal text such as a multiplier, grouped and never rounded: `1,000`. */
export function decimal(text: string, leastPlaces = 0): string {
  const [whole = '', fraction = ''] = text.split('.');
  const places = fraction.padEnd(leastPlaces, '0');
  return withMinus(groupedDigits(whole) + (places && `.${places}`));
}

/** `2,469.00`, so that a column's points line up, or with every place that a finer price has. */
export const priceText = (price: string): string => decimal(price, 2);

export function totalOf<Row>(rows: Iterable<Row>, amountOf: (row: Row) => string): string {
  const centsOf = (amount: string): bigint => (amount === ZERO ? 0n : parseCents(amount));
  return formatCents(sumOf(rows, (row) => centsOf(amountOf(row))));
}

export function less(amount: string, taken: string): string {
  return formatCents(parseCents(amount) - parseCents(taken));
}

/** `42.5%`. It is 0% only for none and 100% only for all. */
export function share(part: bigint, whole: bigint): string {
  if (part <= 0n || whole <= 0n) return '0%';
  if (part === whole) return '100%';
  const tenths = divideRounded(part * 1000n, whole);
  if (tenths === 0n) return '<0.1%';
  if (tenths === 1000n && part < whole) return '>99.9%';
  return `${tenths / 10n}.${tenths % 10n}%`;
}

/** `1,250.00`, for a table whose heading says that it is in millions. */
export function inMillions(amount: string): string {
  const cents = parseCents(amount);
  const hundredths = divideRounded(cents, 1_000_000n);
  if (hundredths === 0n && cents !== 0n) return cents > 0n ? '<0.01' : '−<0.01';
  return withMinus(dollars(hundredths).replace('$', ''));
}

/** One decimal, so that a column lines up, but never 0% or 100% for what is not. */
export function chance(fraction: number): string {
  const rounds = fraction === 0 || fraction === 1 || (fraction >= 0.001 && fraction <= 0.999);
  return rounds ? `${(100 * fraction).toFixed(1)}%` : percentOf(fraction);
}
