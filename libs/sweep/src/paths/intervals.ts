// 95% confidence intervals, from a sample of independent paths.
import type { Frequency } from '@clearfall/contracts';
import { type Cents, formatCents, min } from '@clearfall/money';
import type { Histogram } from '../histogram';
import { chance, wholeDollars } from '../trials/rows';

const Z = 1.959964;

export type Interval = Record<'value' | 'low' | 'high', string>;

/** Wilson's score interval, which stays honest when the event is rare or was never seen. */
export function frequency(hits: number, paths: number): Frequency {
  const centre = (hits + Z ** 2 / 2) / (paths + Z ** 2);
  const reach = (Z * Math.sqrt((hits * (paths - hits)) / paths + Z ** 2 / 4)) / (paths + Z ** 2);
  return {
    value: chance(hits / paths),
    low: hits === 0 ? 0 : chance(centre - reach),
    high: hits === paths ? 1 : chance(centre + reach),
    paths: hits,
  };
}

/** The normal approximation, from the exact sums of the costs and of their squares. */
export function mean(sum: Cents, sumOfSquares: bigint, paths: number): Interval {
  const spread = Number(BigInt(paths) * sumOfSquares - sum * sum);
  const reach = (Z * Math.sqrt(spread / Math.max(paths - 1, 1))) / paths;
  const value = Number(sum) / paths;
  return {
    value: wholeDollars(value),
    low: wholeDollars(Math.max(value - reach, 0)),
    high: wholeDollars(value + reach),
  };
}

/** Between the two ranks that the binomial allows, widened to the edges of their bins. */
export function percentile(
  percent: number,
  { histogram, worst }: { histogram: Histogram; worst: Cents },
  paths: number,
): Interval {
  const rank = (percent * paths) / 100;
  const reach = Z * Math.sqrt(rank * (1 - percent / 100));
  const topAt = (at: number): string =>
    formatCents(min(histogram.binAt(Math.ceil(at), paths).top, worst));
  return {
    value: topAt(rank),
    low: formatCents(min(histogram.binAt(Math.floor(rank - reach), paths).bottom, worst)),
    high: topAt(rank + reach + 1),
  };
}
