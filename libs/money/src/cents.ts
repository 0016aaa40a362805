/** An exact amount of money, in hundredths of a dollar. */
export type Cents = bigint;

export function sum(amounts: Iterable<bigint>): bigint {
  let total = 0n;
  for (const amount of amounts) total += amount;
  return total;
}

export function sumOf<T>(rows: Iterable<T>, amountOf: (row: T) => bigint): bigint {
  let total = 0n;
  for (const row of rows) total += amountOf(row);
  return total;
}

export function min(first: bigint, second: bigint = first, ...rest: bigint[]): bigint {
  const least = second < first ? second : first;
  return rest.length === 0 ? least : rest.reduce((a, b) => (b < a ? b : a), least);
}

export function max(first: bigint, ...rest: bigint[]): bigint {
  return rest.reduce((most, amount) => (amount > most ? amount : most), first);
}

export function abs(amount: bigint): bigint {
  return amount < 0n ? -amount : amount;
}

export function notBelowZero(amount: bigint): bigint {
  return amount < 0n ? 0n : amount;
}

/** Divides by a positive denominator, rounding halves away from zero. */
export function divideRounded(numerator: bigint, denominator: bigint): bigint {
  const magnitude = (2n * abs(numerator) + denominator) / (2n * denominator);
  return numerator < 0n ? -magnitude : magnitude;
}

/** The spelling of reports and messages: `-1234.50`. */
export function formatCents(amount: Cents): string {
  const digits = abs(amount).toString().padStart(3, '0');
  return `${amount < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** Reads exactly what `formatCents` writes. */
export function parseCents(text: string): Cents {
  if (!/^-?\d+\.\d\d$/.test(text)) throw new RangeError(`Not an amount with two decimals: ${text}`);
  return BigInt(text.replace('.', ''));
}
