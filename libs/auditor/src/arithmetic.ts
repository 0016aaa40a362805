// The auditor's own arithmetic. Sharing the rules' would hide a fault in it.

export function least(first: bigint, ...rest: bigint[]): bigint {
  return rest.reduce((low, value) => (value < low ? value : low), first);
}

export function positivePart(value: bigint): bigint {
  return value > 0n ? value : 0n;
}

export function total(values: Iterable<bigint>): bigint {
  let sum = 0n;
  for (const value of values) sum += value;
  return sum;
}

function product(whole: bigint, decimals: string[]): { top: bigint; bottom: bigint } {
  let [top, bottom] = [whole, 1n];
  for (const decimal of decimals) {
    const [units, places = ''] = decimal.split('.');
    top *= BigInt(`${units}${places}`);
    bottom *= 10n ** BigInt(places.length);
  }
  return { top, bottom };
}

export function timesTowardZero(whole: bigint, ...decimals: string[]): bigint {
  const { top, bottom } = product(whole, decimals);
  return top / bottom;
}

/** Halves go away from zero. */
export function timesRounded(whole: bigint, ...decimals: string[]): bigint {
  const { top, bottom } = product(whole, decimals);
  return (2n * top + (top < 0n ? -bottom : bottom)) / (2n * bottom);
}

export function inDollars(cents: bigint): string {
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  const units = digits.slice(0, -2).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${cents < 0n ? '-' : ''}$${units}.${digits.slice(-2)}`;
}

/** Amounts by name. A name that it lacks has zero. */
export class Tally extends Map<string, bigint> {
  static of(rows: Iterable<readonly [string, bigint]>): Tally {
    const tally = new Tally();
    for (const [name, amount] of rows) tally.add(name, amount);
    return tally;
  }

  at(name: string): bigint {
    return this.get(name) ?? 0n;
  }

  add(name: string, amount: bigint): void {
    const sum = this.at(name) + amount;
    if (sum === 0n) this.delete(name);
    else this.set(name, sum);
  }

  total(): bigint {
    return total(this.values());
  }

  with(change: (amount: bigint, name: string) => bigint): Tally {
    return Tally.of([...this].map(([name, amount]) => [name, change(amount, name)]));
  }

  differences(other: Tally): string[] {
    const names = new Set([...this.keys(), ...other.keys()]);
    return [...names].filter((name) => this.at(name) !== other.at(name));
  }
}

/** Code-point order, which `<` breaks beyond the Basic Multilingual Plane. */
export function byId(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at += 1;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Each share rounded down, and the rest to the largest remainders, ties to the lower id. */
export function proRata(amount: bigint, weights: Tally): Tally {
  const whole = weights.total();
  if (whole === 0n) return new Tally();
  const shares = weights.with((weight) => (amount * weight) / whole);
  const queue = [...weights]
    .map(([name, weight]) => ({ name, remainder: (amount * weight) % whole }))
    .sort((a, b) => Number(b.remainder - a.remainder) || byId(a.name, b.name));
  for (const { name } of queue.slice(0, Number(amount - shares.total()))) shares.add(name, 1n);
  return shares;
}

/** Pro rata to the weights, with what a capped name cannot take spread over the rest. */
export function proRataCapped(amount: bigint, weights: Tally, caps: Tally): Tally {
  const whole = weights.total();
  const full = [...weights].filter(([name, weight]) => amount * weight >= caps.at(name) * whole);
  if (full.length === 0) return proRata(amount, weights);
  const capped = new Map(full.map(([name]) => [name, caps.at(name)]));
  const others = weights.with((weight, name) => (capped.has(name) ? 0n : weight));
  return Tally.of([...capped, ...proRataCapped(amount - total(capped.values()), others, caps)]);
}
