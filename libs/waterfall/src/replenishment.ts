// 802.F: what is drawn from a deposit is back for the next Business Day's end-of-day cycle.
import { addBusinessDays } from '@clearfall/calendar';
import { type Charged, WATERFALLS, type When } from '@clearfall/contracts';
import { type Cents, min, sumOf } from '@clearfall/money';
import { restingOn } from '@clearfall/rulebook';
import { standingOn } from './limits';
import type { Deciding, Draw, Fund, State } from './state';

export function replenish(decision: Deciding, when: When): void {
  const dueBy = when.session === 'end-of-day' ? when.date : addBusinessDays(when.date, -1);
  for (const waterfall of WATERFALLS) {
    const before = decision.state;
    const fund = before.funds[waterfall];
    const replenished = { ...fund, ...afterReplenishment(fund, dueBy) };
    const owing = [...fund.unreplenished.values()];
    if (!owing.some((draws) => draws.some((draw) => draw.date <= dueBy))) continue;

    const after: State = { ...before, funds: { ...before.funds, [waterfall]: replenished } };
    const held = (state: State, member: string): Cents =>
      standingOn(state, waterfall, member, when.date).held;
    const rows = before.members
      .filter(({ id }) => !before.inDefault.has(id))
      .map(({ id }) => ({ owner: id, amount: held(after, id) - held(before, id) }))
      .filter((row) => row.amount > 0n);
    decision.emit({
      type: 'replenished',
      clause: waterfall === 'base' ? '802.F' : '8G802.F',
      readings: restingOn(before.rules.readings, 'replenishment', 'period-limit'),
      waterfall,
      through: addBusinessDays(dueBy, -1),
      total: sumOf(rows, (row) => row.amount),
      rows,
    });
  }
  sayWhatIsOwed(decision);
}

export function sayWhatIsOwed(decision: Deciding): void {
  let by: string | undefined;
  for (const waterfall of WATERFALLS) {
    for (const [oldest] of decision.state.funds[waterfall].unreplenished.values()) {
      if (oldest && (by === undefined || oldest.date < by)) by = oldest.date;
    }
  }
  decision.emit(by ? { type: 'replenishment-owed', by } : { type: 'replenishment-owed' });
}

export function afterReplenishment(fund: Fund, dueBy: string): Partial<Fund> {
  const unreplenished = new Map<string, Draw[]>();
  for (const [member, draws] of fund.unreplenished) {
    const later = draws.filter((draw) => draw.date > dueBy);
    if (later.length > 0) unreplenished.set(member, later);
  }
  return { unreplenished };
}

/** A payback cancels the member's latest draws, whichever default's. */
export function afterDraws(fund: Fund, { layer, rows, due }: Charged): Partial<Fund> {
  if (layer === 'cme-contribution') return {};
  const lastPaid = new Map(fund.lastPaid);
  for (const { party, amount } of rows) {
    if (due && amount > 0n && due.date > (lastPaid.get(party) ?? '')) lastPaid.set(party, due.date);
  }
  if (layer === 'assessment') return { lastPaid };

  const unreplenished = new Map(fund.unreplenished);
  for (const { party, amount } of rows) {
    const draws = unreplenished.get(party) ?? [];
    const drawn = due && amount > 0n;
    unreplenished.set(
      party,
      drawn ? [...draws, { date: due.date, amount }] : cancel(draws, -amount),
    );
  }
  return { lastPaid, unreplenished };
}

function cancel(draws: readonly Draw[], amount: Cents): Draw[] {
  let left = amount;
  return draws
    .toReversed()
    .map((draw) => {
      const cancelled = min(left, draw.amount);
      left -= cancelled;
      return { ...draw, amount: draw.amount - cancelled };
    })
    .filter((draw) => draw.amount > 0n)
    .reverse();
}
