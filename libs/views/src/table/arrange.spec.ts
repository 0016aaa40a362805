import { expect, it } from 'vitest';
import { rowFinder, sortRows } from './arrange';
import { amountColumn } from './column';

it('sorts amounts by their cents, and keeps ties in order', () => {
  const rows = [
    ['a', '9.00'],
    ['b', '90071992547409931.07'],
    ['c', '90071992547409931.08'],
    ['d', '9.00'],
    ['e', '-10.00'],
  ];
  const sorted = sortRows(
    rows,
    amountColumn('Net', ([, net]) => net),
    true,
  );
  expect(sorted.map(([id]) => id)).toEqual(['c', 'b', 'a', 'd', 'e']);
});

it('finds the rows that hold every word, in any column and case, taken literally', () => {
  const rows = [
    ['ALDER-c1', 'Customer'],
    ['ALDER-house', 'House'],
    ['BIRCH (c1)', 'Customer'],
  ];
  const find = rowFinder(
    rows,
    [0, 1].map((index) => ({ title: `${index}`, text: (row) => row[index] })),
  );
  expect(find(' customer  alder ')).toEqual([rows[0]]);
  expect(find('(c')).toEqual([rows[2]]);
  expect(find('.*')).toEqual([]);
  expect(find('')).toBe(rows);
});
