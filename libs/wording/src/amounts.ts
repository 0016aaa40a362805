import { abs, type Cents, Decimal, divideRounded } from '@clearfall/money';

/** Exact: `$1,250,000.50`. */
export function dollars(amount: Cents): string {
  const digits = abs(amount).toString().padStart(3, '0');
  let end = digits.length - 2;
  let text = `.${digits.slice(end)}`;
  for (; end > 3; end -= 3) text = `,${digits.slice(end - 3, end)}${text}`;
  return `${amount < 0n ? '-' : ''}$${digits.slice(0, end)}${text}`;
}

const UNITS = [
  ['k', 10n ** 5n],
  ['m', 10n ** 8n],
  ['bn', 10n ** 11n],
] as const;

/** Rounded, for reading at a glance: `$1.25m`. */
export function shortDollars(amount: Cents): string {
  const size = abs(amount);
  if (size < 10n ** 6n) return trimmed(amount);
  const [unit, cents] =
    UNITS.find(([, each]) => divideRounded(size * 100n, each) < 100_000n) ?? UNITS[2];
  return dollars(divideRounded(amount * 100n, cents)).replace(/\.?0{1,2}$/, '') + unit;
}

/** Exact and brief, for arithmetic: `$300m` when that is the whole of it, else every digit. */
export function exactDollars(amount: Cents): string {
  const [, million] = UNITS[1];
  if (abs(amount) < million || amount % (million / 100n) !== 0n) return trimmed(amount);
  return `${dollars((amount * 100n) / million).replace(/\.?0{1,2}$/, '')}m`;
}

/** `2.75` is `275%`. */
export function percent(ratio: string): string {
  return `${new Decimal(ratio).times(100).toFixed()}%`;
}

function trimmed(amount: Cents): string {
  const text = dollars(amount);
  return text.endsWith('.00') ? text.slice(0, -3) : text;
}
