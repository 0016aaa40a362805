import { min, sum } from './cents';

/**
 * Splits cents, or whole contracts, in proportion to weights that are not negative. Each share is
 * rounded down and what is left over goes to the largest remainders, ties to the earlier weight,
 * so callers list the parties in id order. A negative total is split as its opposite.
 */
export function splitProRata(total: bigint, weights: readonly bigint[]): bigint[] {
  if (total < 0n) return splitProRata(-total, weights).map((share) => -share);
  if (total === 0n) return weights.map(() => 0n);
  const whole = sum(weights);
  if (whole <= 0n) throw new RangeError('Cannot split an amount over no weight');
  if (whole === total) return [...weights];

  const shares: bigint[] = [];
  const remainders: bigint[] = [];
  let leftOver = total;
  for (const weight of weights) {
    const exact = total * weight;
    const share = exact / whole;
    shares.push(share);
    remainders.push(exact - share * whole);
    leftOver -= share;
  }
  if (leftOver === 0n) return shares;

  const threshold = nthLargest(remainders, Number(leftOver));
  let ties = Number(leftOver) - remainders.filter((remainder) => remainder > threshold).length;
  return shares.map((share, i) => {
    const remainder = remainders[i] ?? 0n;
    return remainder > threshold || (remainder === threshold && ties-- > 0) ? share + 1n : share;
  });
}

const TYPED_LIMIT = 2n ** 64n;

/** Making a typed array costs more than sorting a few dozen amounts in it. */
const scratch = new BigUint64Array(1024);

function inScratch(values: readonly bigint[]): BigUint64Array {
  if (values.length > scratch.length) return new BigUint64Array(values);
  values.forEach((value, i) => (scratch[i] = value));
  return scratch.subarray(0, values.length);
}

function nthLargest(values: readonly bigint[], n: number): bigint {
  // A typed array sorts several times faster, and holds any amount under 184 quadrillion dollars.
  const ascending = values.every((value) => value < TYPED_LIMIT)
    ? inScratch(values).sort()
    : values.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  return ascending[values.length - n] ?? 0n;
}

/** Takes as much of the need as the parties have, pro rata to what each has. */
export function takeProRata(need: bigint, available: readonly bigint[]): bigint[] {
  return splitProRata(min(need, sum(available)), available);
}

/**
 * Splits pro rata to the weights, but nobody past their cap: what a capped party cannot take is
 * spread over the rest. The shares fall short of the total if the caps do.
 */
export function splitWithCaps(
  total: bigint,
  parties: readonly { weight: bigint; cap: bigint }[],
): bigint[] {
  // In order of cap per unit of weight, each party is capped only if all before it are.
  const open = parties
    .map((party, index) => ({ ...party, index }))
    .filter(({ weight }) => weight > 0n)
    .sort((a, b) => Math.sign(Number(a.cap * b.weight - b.cap * a.weight)));
  const capped = new Set<number>();
  let rest = total;
  let restWeight = sum(open.map(({ weight }) => weight));
  for (const { weight, cap, index } of open) {
    if (rest * weight < cap * restWeight) break;
    capped.add(index);
    rest -= cap;
    restWeight -= weight;
  }
  const weights = parties.map(({ weight }, i) => (capped.has(i) ? 0n : weight));
  const shares = splitProRata(restWeight > 0n ? rest : 0n, weights);
  return parties.map(({ cap }, i) => (capped.has(i) ? cap : (shares[i] ?? 0n)));
}
