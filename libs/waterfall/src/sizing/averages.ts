import { addDays, type IsoDate } from '@clearfall/calendar';
import { type Cents, divideRounded } from '@clearfall/money';

export interface DailyFigures {
  date: IsoDate;
  member: string;
  performanceBond: Cents;
  grossNotional: Cents;
}

export interface TrailingAverages {
  from: IsoDate;
  /** The days of the interval that have figures. */
  days: number;
  members: Map<string, { averageBond: Cents; averageNotional: Cents; days: number }>;
}

/**
 * 8G07.1(ii)(a), over the calendar days that end on `date`. Every member is averaged over the same
 * days, so one that joined late counts as nothing before it did.
 */
export function trailingAverages(
  history: readonly DailyFigures[],
  date: IsoDate,
  calendarDays: number,
): TrailingAverages {
  const from = addDays(date, 1 - calendarDays);
  const rows = history.filter((row) => from <= row.date && row.date <= date);
  const days = new Set(rows.map((row) => row.date)).size;
  const totals = new Map<string, { bond: Cents; notional: Cents; days: number }>();
  for (const { member, performanceBond, grossNotional } of rows) {
    const { bond = 0n, notional = 0n, days = 0 } = totals.get(member) ?? {};
    totals.set(member, {
      bond: bond + performanceBond,
      notional: notional + grossNotional,
      days: days + 1,
    });
  }
  const members: TrailingAverages['members'] = new Map();
  for (const [member, total] of totals) {
    members.set(member, {
      averageBond: divideRounded(total.bond, BigInt(days)),
      averageNotional: divideRounded(total.notional, BigInt(days)),
      days: total.days,
    });
  }
  return { from, days, members };
}
