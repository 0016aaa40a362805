import { expect, it } from 'vitest';
import { departures } from './rules';

it("groups an overridden amount's digits, and leaves other values as they are", () => {
  const overrides = [
    { name: 'baseContribution', value: '1000000.00', inForce: '100000000.00' },
    { name: 'haircutDays', value: '2', inForce: '3' },
  ];
  expect(departures({ rulebook: '2020-04-20', overrides, switches: [] })).toEqual([
    'Overridden: baseContribution 1,000,000.00 (not 100,000,000.00), haircutDays 2 (not 3).',
  ]);
});
