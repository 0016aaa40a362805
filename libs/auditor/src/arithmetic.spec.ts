import { describe, expect, it } from 'vitest';
import { byId, inDollars, proRata, proRataCapped, Tally, timesRounded } from './arithmetic';
import { businessDaysAfter } from './business-days';

const tally = (amounts: Record<string, bigint>) => Tally.of(Object.entries(amounts));

describe("the auditor's own arithmetic", () => {
  it('rounds halves away from zero', () => {
    expect([
      timesRounded(100n, '0.125'),
      timesRounded(100n, '-0.125'),
      timesRounded(100n, '-37.63', '1000'),
    ]).toEqual([13n, -13n, -3_763_000n]);
  });

  it('gives spare cents to the largest remainders, then to the lower id', () => {
    expect(proRata(10n, tally({ C: 1n, B: 1n, A: 1n }))).toEqual(tally({ A: 4n, B: 3n, C: 3n }));
    expect(proRata(10n, tally({ A: 1n, B: 2n }))).toEqual(tally({ A: 3n, B: 7n }));
  });

  it('spreads what a capped name cannot take', () => {
    const shares = proRataCapped(
      90n,
      tally({ A: 1n, B: 1n, C: 1n }),
      tally({ A: 10n, B: 35n, C: 99n }),
    );
    expect(shares).toEqual(tally({ A: 10n, B: 35n, C: 45n }));
  });

  it('orders ids by code point', () => {
    expect(['😀', 'ｚ', 'ab', 'a'].sort(byId)).toEqual(['a', 'ab', 'ｚ', '😀']);
  });

  it('writes dollars', () => {
    expect([inDollars(-5n), inDollars(125_000_050n)]).toEqual(['-$0.05', '$1,250,000.50']);
  });

  it.each([
    ['a Sunday holiday moves to Monday', '2021-07-02', '2021-07-06'],
    ['a Saturday holiday is not observed', '2021-12-23', '2021-12-24'],
    ['Good Friday is open', '2025-04-17', '2025-04-18'],
    ['Juneteenth did not count in 2020', '2020-06-18', '2020-06-19'],
    ['Juneteenth counts from 2022', '2022-06-17', '2022-06-21'],
    ['Memorial Day is the last Monday of May', '2021-05-28', '2021-06-01'],
    ['Thanksgiving is the fourth Thursday', '2018-11-21', '2018-11-23'],
  ])('%s', (_, from, next) => {
    expect(businessDaysAfter(from, 1)).toBe(next);
  });
});
