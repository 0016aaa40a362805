import type { ComparedRun, Report } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';

type Sums = Map<string, bigint>;

export type Difference = Pick<
  NonNullable<ComparedRun['result']>,
  'differs' | 'differsFromCycle' | 'totalsDiffer' | 'gaps'
>;

export const NO_DIFFERENCE: Difference = { differs: false, totalsDiffer: false };

/** A sum of zero is no entry, so two sets of sums are alike when their difference is empty. */
function add(sums: Sums, key: string, amount: bigint): void {
  const sum = (sums.get(key) ?? 0n) + amount;
  if (sum === 0n) sums.delete(key);
  else sums.set(key, sum);
}

/** For each cycle, its rows as the report's readers add them up. */
export function movesOf({ timeline, charges, recoveries, tearUps }: Report): Sums[] {
  const moves = timeline.map((): Sums => new Map());
  const move = (cycle: number, key: string[], amount: bigint): void =>
    add((moves[cycle - 1] ??= new Map()), JSON.stringify(key), amount);
  for (const [section, rows] of Object.entries({ charges, recoveries })) {
    for (const row of rows) {
      const key = [section, row.default, row.waterfall, row.layer, row.party];
      move(row.cycle, key, parseCents(row.amount));
    }
  }
  for (const row of tearUps) move(row.cycle, [row.account, row.contract], BigInt(row.quantity));
  return moves;
}

/** Cycle by cycle, because a call that is later paid back leaves no trace in the totals. */
export function differenceOf(baseline: Sums[], other: Sums[], uncoveredAlike: boolean): Difference {
  const apart: Sums = new Map();
  let differsFromCycle: number | undefined;
  for (let index = 0; index < Math.max(baseline.length, other.length); index++) {
    const [before, after] = [baseline[index], other[index]];
    for (const [key, amount] of after ?? []) {
      const change = amount - (before?.get(key) ?? 0n);
      if (change !== 0n) add(apart, key, change);
    }
    for (const [key, amount] of before ?? []) if (!after?.has(key)) add(apart, key, -amount);
    if (apart.size > 0) differsFromCycle ??= index + 1;
  }
  const totalsDiffer = apart.size > 0 || !uncoveredAlike;
  return {
    differs: totalsDiffer || differsFromCycle !== undefined,
    differsFromCycle,
    totalsDiffer,
  };
}
