// The only place where amounts become floats. Lengths across are percentages, so that a chart
// fits any width with no script and its text keeps its size.
import { scaleLinear } from '@visx/scale';

export const sizeOf = (amount: string): number => Number(amount);

export const percent = (length: number): string => `${Math.round(length * 100) / 100}%`;

export const pixels = (length: number): number => Math.round(length * 10) / 10;

export function largestSize<Row>(rows: readonly Row[], sizeOfRow: (row: Row) => number): number {
  return rows.reduce((most, row) => Math.max(most, sizeOfRow(row)), 0);
}

/** From a size to a percentage of the width. */
export function across(most: number, least = 0): (size: number) => number {
  return scaleLinear<number>({ domain: [least, most || 1], range: [0, 100], clamp: true });
}
