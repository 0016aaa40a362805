// Rule 818 and the IRS Manual's chapter 9: what everyone is owed when positions are closed out.
import { addBusinessDays, addDays } from '@clearfall/calendar';
import type { Account, ClosedOut, CloseOutCause } from '@clearfall/contracts';
import { reject } from '@clearfall/decider';
import { inIdOrder } from '@clearfall/money';
import { cite, collateralOf, poolOf } from '@clearfall/rulebook';
import { type Command, cycleOf, type Deciding, isInDefault, type State } from './state';

type Row = ClosedOut['rows'][number];

const CLAUSES: Record<CloseOutCause, string> = {
  bankruptcy: '818.C, 818.D',
  election: '818.B, 818.D',
  'wind-down': 'IRS Manual ch. 9',
  forecast: '802.B.6 (14-462)',
  'exchange-default': '802.B.6(d) (14-462)',
};

const NETTING_SETS = {
  house: 'proprietary',
  'futures-customer': 'futures-customer',
  'swaps-customer': 'swap-customer',
} as const;

export function noticePastDue(decision: Deciding, { member }: Command<'past-due-notice'>): void {
  const { state } = decision;
  const days = state.rules.parameters.exchangeDefaultDays;
  const mayElectFrom = addBusinessDays(cycleOf(state).when.date, days);
  decision.emit({ type: 'past-due-noticed', owner: member, mayElectFrom });
}

/** 818.B: after five Business Days past due, the member may have its positions closed. */
export function electCloseOut(decision: Deciding, command: Command<'close-out'>): void {
  const { state } = decision;
  const { member } = command;
  const from = state.mayElectFrom.get(member);
  const refuse = (why: string): never =>
    reject(command, '818.B', `${member} cannot elect close-out: ${why}`);
  if (isInDefault(state, member)) refuse('it is in default');
  if (state.closedOut.has(member)) refuse('it has already done so');
  if (from === undefined)
    refuse('it has given no "past-due-notice". A haircut is no failure to pay');
  else if (cycleOf(state).when.date < from)
    refuse(`after its notice, CME has until ${from} to pay`);
  const accounts = [...state.accounts.keys()].filter((i) => state.accounts[i]?.member === member);
  decision.emit({ type: 'close-out-elected', owner: member, accounts });
}

/**
 * 818.C: proprietary, futures customer and swap customer claims are netted apart, and what a
 * haircut extinguished cannot be netted. A service that ends without bankruptcy settles by account.
 */
export function valueCloseOut(decision: Deciding, command: Command<'value-close-out'>): void {
  const { state } = decision;
  const { cause, waterfalls, member } = command;
  const { when, variation, booked, cuts, valued } = cycleOf(state);
  const netted = cause === 'bankruptcy' || cause === 'election';
  const rows = new Map<string, Row>();
  const rowOf = (party: string, owner: string, nettingSet: Row['nettingSet']): Row => {
    const zero = { variation: 0n, extinguished: 0n, bonds: 0n, deposit: 0n, value: 0n };
    const row = rows.get(party) ?? { owner, nettingSet, party, ...zero };
    rows.set(party, row);
    return row;
  };

  state.accounts.forEach((account, i) => {
    if (!isClosedBy(state, command, account) || state.inDefault.has(i)) return;
    const row = netted
      ? rowOf(poolOf(account, state.rules), account.member, NETTING_SETS[account.class])
      : rowOf(account.id, account.member, 'account');
    if (netted) row.bonds += collateralOf(account);
    if (booked.has(i) || valued.includes(account.waterfall)) return;
    row.variation += variation[i] ?? 0n;
    row.extinguished += cuts.get(i) ?? 0n;
  });
  for (const { member: owner, amount } of command.deposits) {
    if (amount > 0n) rowOf(`${owner}/house`, owner, 'proprietary').deposit += amount;
  }

  decision.emit({
    type: 'closed-out',
    clause: CLAUSES[cause],
    readings: [
      ...(netted ? cite('close-out-value', 'conversion') : []),
      ...(cause === 'bankruptcy' && waterfalls.length === 1 ? cite('one-service-fails') : []),
      ...(cause === 'forecast' ? cite('forecast') : []),
    ],
    cause,
    waterfalls,
    ...(member === undefined ? {} : { member }),
    valueBy: netted ? addDays(when.date, state.rules.parameters.closeOutDays) : when.date,
    rows: inIdOrder(rows.values(), (row) => row.party).map((row) => ({
      ...row,
      value: row.variation - row.extinguished + row.bonds + row.deposit,
    })),
  });
}

function isClosedBy(state: State, command: Command<'value-close-out'>, account: Account): boolean {
  const already = state.closedOut.has(account.member) || state.bankrupt.has(account.waterfall);
  const named = (command.member ?? account.member) === account.member;
  return named && !already && command.waterfalls.includes(account.waterfall);
}
