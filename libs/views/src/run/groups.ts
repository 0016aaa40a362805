// Who is in each table that has totals. A total's figure finds the same rows again from its address.
import {
  CLEARING_HOUSE,
  type ReportMember,
  type ReportParty,
  type ReportPayment,
} from '@clearfall/contracts';
import { day, WATERFALL_NAMES } from '@clearfall/wording';
import { TONE_NAMES } from '../charts/tones';
import { ZERO } from '../format';
import { rowFinder } from '../table/arrange';
import type { Column } from '../table/column';
import type { Group } from './place';
import type { DefaultSoFar, ReportSoFar } from './so-far';
import { kindReader, partyKey } from './totals-so-far';

export type Payer = Pick<
  ReportMember,
  'member' | 'name' | 'layers' | 'recovered' | 'net' | 'customers'
>;

export const survivorsOf = ({ members }: ReportSoFar): Payer[] =>
  members.filter(({ inDefault }) => !inDefault);

/** They pay before any survivor does. */
export function defaultersAndCme({ members, parties }: ReportSoFar): Payer[] {
  const house = parties
    .filter(({ kind }) => kind === 'clearing-house')
    .map((row): Payer => ({
      ...row,
      member: CLEARING_HOUSE,
      customers: ZERO,
      layers: [{ ...row, layer: 'cme-contribution' }],
    }));
  return [...members.filter(({ inDefault }) => inDefault), ...house];
}

export const accountsOf = (parties: readonly ReportParty[]): ReportParty[] =>
  parties.filter(({ kind }) => kind === 'customer' || kind === 'house-account');

export const PAYER_TEXT: Column<Payer> = {
  title: 'Party',
  text: ({ member, name = '' }) => `${member} ${name}`,
};

export const ACCOUNT_TEXTS = [
  { title: 'Account', text: ({ party }) => party },
  { title: 'Member', text: ({ owner = '' }) => owner, wideOnly: true },
  {
    title: 'Kind',
    text: ({ kind }) => (kind === 'customer' ? 'Customer' : 'House'),
    wideOnly: true,
  },
] as const satisfies Column<ReportParty>[];

export const DEFAULT_TEXTS = [
  { title: 'Default', text: ({ member }) => member },
  { title: 'Waterfall', text: ({ waterfall }) => WATERFALL_NAMES[waterfall] },
  { title: 'From', text: ({ date }) => day(date), sortBy: ({ cycle }) => cycle },
  {
    title: 'Last layer',
    text: ({ reached }) => (reached ? TONE_NAMES[reached] : 'Own collateral'),
  },
] as const satisfies Column<DefaultSoFar>[];

export function inDefaults(
  { defaults }: ReportSoFar,
  filter = '',
): (row: { default?: string; waterfall?: string }) => boolean {
  const found = rowFinder(defaults, DEFAULT_TEXTS)(filter);
  const keys = new Set(found.map(({ waterfall, member }) => `${waterfall} ${member}`));
  return (row) => keys.has(`${row.waterfall} ${row.default}`);
}

/** Whether a payment belongs to a row of the group's table that the filter leaves. */
export function inGroup(
  report: ReportSoFar,
  group: Group,
  filter = '',
): (payment: ReportPayment) => boolean {
  if (group === 'defaults') return inDefaults(report, filter);
  if (group === 'accounts') {
    const found = rowFinder(accountsOf(report.parties), ACCOUNT_TEXTS)(filter);
    const [keys, kindOf] = [
      new Set(found.map((row) => partyKey(row.kind, row))),
      kindReader(report),
    ];
    return (payment) => keys.has(partyKey(kindOf(payment), payment));
  }
  const payers = group === 'survivors' ? survivorsOf(report) : defaultersAndCme(report);
  const ids = new Set(rowFinder(payers, [PAYER_TEXT])(filter).map(({ member }) => member));
  return ({ owner = CLEARING_HOUSE }) => ids.has(owner);
}
