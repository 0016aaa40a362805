import { expect, it } from 'vitest';
import { dollars, explainWorking, shortDollars } from './index';

it.each([
  [5n, '$0.05', '$0.05'],
  [-125_000_050n, '-$1,250,000.50', '-$1.25m'],
  [99_999_999n, '$999,999.99', '$1m'],
  [10_000_000_000n, '$100,000,000.00', '$100m'],
  [615_411_309_400n, '$6,154,113,094.00', '$6.15bn'],
])('spells %s cents', (cents, exact, short) => {
  expect([dollars(cents), shortDollars(cents)]).toEqual([exact, short]);
});

it('never rounds a figure in its arithmetic', () => {
  const amounts = { available: 60_000_000_000n, taken: 30_000_000_001n, need: 30_000_000_001n };
  expect(explainWorking({ template: 'pro-rata', amounts }, { own: 30_025_000_000n })).toBe(
    '$300.25m of the $600m available × $300,000,000.01 needed',
  );
});

it('refuses a working that lacks a value, rather than print a gap', () => {
  expect(() => explainWorking({ template: 'pro-rata', amounts: {} })).toThrow(/"own"/);
});
