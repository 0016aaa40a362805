import { expect, it } from 'vitest';
import { chance, decimal, exactAmount, inMillions, priceText, share, totalOf } from './format';

it('keeps every cent of an amount that no double can hold', () => {
  expect(exactAmount('-90071992547409931.07')).toBe('−$90,071,992,547,409,931.07');
  expect(totalOf(['90071992547409931.07', '0.01'], String)).toBe('90071992547409931.08');
});

it.each([
  ['1540825000.00', '1,540.83'],
  ['1005000.00', '1.01'],
  ['-1005000.00', '−1.01'],
  ['4999.99', '<0.01'],
  ['-0.01', '−<0.01'],
  ['0.00', '0.00'],
])('spells %s in millions as %s', (amount, text) => {
  expect(inMillions(amount)).toBe(text);
});

it('says 0% only of none, and 100% only of all', () => {
  const shares = [0n, 1n, 425_000n, 999_999n, 1_000_000n].map((part) => share(part, 1_000_000n));
  expect(shares).toEqual(['0%', '<0.1%', '42.5%', '>99.9%', '100%']);
  expect([0, 0.00004, 0.5, 0.99999, 1].map(chance)).toEqual([
    '0.0%',
    '0.004%',
    '50.0%',
    '>99.9%',
    '100.0%',
  ]);
});

it('groups prices and multipliers, and rounds neither', () => {
  expect(['31.5', '2469', '-0.5', '0.0091235'].map(priceText)).toEqual([
    '31.50',
    '2,469.00',
    '−0.50',
    '0.0091235',
  ]);
  expect([decimal('12500000'), decimal('0.1')]).toEqual(['12,500,000', '0.1']);
});
