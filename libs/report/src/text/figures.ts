import type { Layer } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import { dollars, shortDollars } from '@clearfall/wording';
import type { Column } from './page';

export const ZERO = '0.00';

export const LAYER_TITLES: Record<Layer, string> = {
  'customer-collateral': 'Customers',
  'defaulter-collateral': 'Defaulter',
  'cme-contribution': 'CME',
  'guaranty-fund': 'Fund',
  assessment: 'Assessed',
  'voluntary-contribution': 'Offered',
  'gains-haircut': 'Haircuts',
};

export const exact = (amount: string): string => dollars(parseCents(amount));

export const rounded = (amount: string): string => shortDollars(parseCents(amount));

/** For a table, which reads better without its zeros. */
export const roundedOrBlank = (amount: string = ZERO): string =>
  amount === ZERO ? '' : rounded(amount);

export const figureColumn = (title: string): Column => ({ title, right: true });

export function largestFirst<Row>(rows: readonly Row[], amountOf: (row: Row) => bigint): Row[] {
  return rows
    .map((row) => ({ row, amount: amountOf(row) }))
    .sort((a, b) => Number(b.amount > a.amount) - Number(b.amount < a.amount))
    .map(({ row }) => row);
}
