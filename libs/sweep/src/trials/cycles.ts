import { addBusinessDays, isBusinessDay, type IsoDate } from '@clearfall/calendar';
import type { Cycle, Instruction, Setup } from '@clearfall/contracts';
import { compareIds } from '@clearfall/money';
import { PROPOSAL_2014 } from '@clearfall/rulebook';
import type { Quotes } from './moves';

/** The day after the swaps' last settlement, or else the rulebook's first Business Day. */
export function firstDay({ rules, book }: Setup): IsoDate {
  if (book.swapMarket) return addBusinessDays(book.swapMarket.date, 1);
  const date = rules.rulebook === PROPOSAL_2014.id ? PROPOSAL_2014.date : rules.rulebook;
  return isBusinessDay(date) ? date : addBusinessDays(date, 1);
}

/** House only, in id order. */
export function defaultsOf(members: readonly string[]): Instruction[] {
  return members.toSorted(compareIds).map((member) => ({ type: 'default', member, customers: [] }));
}

/** A day's three-month fixing is its 0×3 FRA, unless the scenario gives one. */
function fixingsThrough(date: IsoDate, { book }: Setup, fra?: string): Pick<Cycle, 'fixings'> {
  if (!book.swapMarket) return {};
  const { date: last, curve, fixings } = book.swapMarket;
  const opening = curve.FRA0x3 ?? '0';
  return { fixings: { [last]: fixings[last] ?? opening, [date]: fixings[date] ?? fra ?? opening } };
}

export function endOfDay(
  setup: Setup,
  date: IsoDate,
  quotes: Quotes,
  events: Instruction[] = [],
): Cycle {
  const fixings = fixingsThrough(date, setup, quotes.curve?.FRA0x3);
  return { date, session: 'end-of-day', ...quotes, variation: {}, ...fixings, events };
}
