import { parseCents } from '@clearfall/money';
import { grouped } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Amount, type AmountProps } from '../elements/amount';
import { totalOf } from '../format';

export interface Column<Row> {
  /** Unique in its table. */
  title: string;
  /** What the filter searches. It is also shown and sorted, unless `cell` or `sortBy` is given. */
  text?: (row: Row) => string;
  cell?: (row: Row) => ReactNode;
  sortBy?: (row: Row) => bigint | number | string;
  /** Set to the right, and sorted largest first. */
  figure?: boolean;
  /** Of the rows that the filter leaves. */
  footer?: (rows: readonly Row[], filter: string) => ReactNode;
  /** Left out on a narrow screen. */
  wideOnly?: boolean;
  /** Holds several names, so it needs more than an equal part of a windowed table. */
  long?: boolean;
  /** A second line on a narrow screen, in place of a `wideOnly` column that would not fit. */
  under?: (row: Row) => string;
  /** Holds a bar that repeats the row's figures. It takes the spare width, and its title is not shown. */
  chart?: boolean;
}

export function amountColumn<Row>(
  title: string,
  amountOf: (row: Row) => string,
  style: Omit<AmountProps, 'value'> = {},
): Column<Row> {
  return {
    title,
    figure: true,
    cell: (row) => <Amount value={amountOf(row)} dash {...style} />,
    sortBy: (row) => parseCents(amountOf(row)),
  };
}

export function countColumn<Row>(title: string, countOf: (row: Row) => number): Column<Row> {
  return { title, figure: true, cell: (row) => grouped(countOf(row)), sortBy: countOf };
}

export function totalledColumn<Row>(
  title: string,
  amountOf: (row: Row) => string,
  style: Omit<AmountProps, 'value'> = {},
): Column<Row> {
  return {
    ...amountColumn(title, amountOf, style),
    footer: (rows) => <Amount value={totalOf(rows, amountOf)} dash {...style} />,
  };
}

export function chartColumn<Row>(title: string, cell: (row: Row) => ReactNode): Column<Row> {
  return { title, cell, chart: true, wideOnly: true };
}

export function classOf<Row>(
  { figure, wideOnly, long, chart }: Column<Row>,
  more?: string | false,
): string | undefined {
  return (
    [figure && 'figure', wideOnly && 'wide-only', long && 'long', chart && 'chart', more]
      .filter(Boolean)
      .join(' ') || undefined
  );
}
