import type { JobReport, SweptLayer } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import type { Column, Page } from '@clearfall/report';
import { dollars, LAYER_NAMES, shortDollars } from '@clearfall/wording';

const MOST_ROWS = 20;

export const exact = (amount: string): string => dollars(parseCents(amount));
export const short = (amount: string): string => shortDollars(parseCents(amount));
export const shortOrBlank = (amount: string): string => (amount === '0.00' ? '' : short(amount));

export const left = (title: string): Column => ({ title });
export const right = (title: string): Column => ({ title, right: true });

export function layerName(layer: SweptLayer): string {
  return layer === 'uncovered' ? 'Left uncovered' : LAYER_NAMES[layer];
}

export function title(page: Page, { name, rulebook }: JobReport, what: string): void {
  if (name) page.paragraph(name, { tone: 'bold' });
  page.paragraph(`${what}, under the rulebook of ${rulebook}.`, {
    tone: name ? undefined : 'bold',
  });
}

/** The rows with the largest amounts, and a line that says how many are left out. */
export function tableOfLargest<Row>(
  page: Page,
  columns: Column[],
  rows: readonly Row[],
  [amountOf, cellsOf]: [(row: Row) => string, (row: Row) => string[]],
): void {
  const largest = rows.toSorted((a, b) => Number(amountOf(b)) - Number(amountOf(a)));
  page.table(columns, largest.slice(0, MOST_ROWS).map(cellsOf));
  if (rows.length <= MOST_ROWS) return;
  page.paragraph(`and ${rows.length - MOST_ROWS} more: --json has them all`, {
    indent: 2,
    tone: 'dim',
  });
}
