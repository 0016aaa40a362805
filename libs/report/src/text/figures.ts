import type { Layer, ReportRules } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import { PROPOSAL_2014 } from '@clearfall/rulebook';
import { day, dollars, shortDollars } from '@clearfall/wording';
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

export function rulebookName(rulebook: string): string {
  return rulebook === PROPOSAL_2014.id
    ? 'The withdrawn 2014 proposal'
    : `Rules in force on ${day(rulebook)}`;
}

/** What a reader must know was not CME's rule, or not our usual reading of it. */
export function departures({ overrides, switches }: ReportRules): string[] {
  const values = overrides.map(({ name, value, inForce }) => `${name} ${value} (not ${inForce})`);
  return [
    ...(values.length > 0 ? [`Overridden: ${values.join(', ')}.`] : []),
    ...(switches.length > 0 ? [`Switched on: ${switches.join(', ')}.`] : []),
  ];
}

export function largestFirst<Row>(rows: readonly Row[], amountOf: (row: Row) => bigint): Row[] {
  return rows
    .map((row) => ({ row, amount: amountOf(row) }))
    .sort((a, b) => Number(b.amount > a.amount) - Number(b.amount < a.amount))
    .map(({ row }) => row);
}
