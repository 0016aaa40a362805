// 802.B.7(b)(v)(B), (C): the days on which gains are cut.
import { addBusinessDays, businessDays } from '@clearfall/calendar';
import type { Waterfall, WindowSet } from '@clearfall/contracts';
import { reject } from '@clearfall/decider';
import { cite, restingOn } from '@clearfall/rulebook';
import { type Command, cycleOf, type Deciding, type State } from './state';

const LENGTH_CLAUSE = '802.B.7(b)(v)(C)';

/** The window that is open, or else a new one that counts against this cooling-off period. */
export function windowFor(decision: Deciding, waterfall: Waterfall, period: number): WindowSet {
  const { state } = decision;
  const open = state.haircuts[waterfall].window;
  if (open) return open;
  const today = cycleOf(state).when.date;
  const window: WindowSet = endsInFullTearUp(state, waterfall)
    ? {
        type: 'window-set',
        clause: finalCycleClause(waterfall),
        readings: cite('final-cycle'),
        waterfall,
        firstDay: today,
        lastDay: today,
        days: 1,
        oneCycle: true,
        period,
      }
    : windowFrom(state, waterfall, today, period, '802.B.7(b)(v)(B)');
  decision.emit(window);
  return window;
}

export function setHaircutDays(decision: Deciding, command: Command<'haircut-days'>): void {
  const { waterfall, days } = command;
  const { window } = decision.state.haircuts[waterfall];
  const today = cycleOf(decision.state).when.date;
  const begun = window ? businessDays(window.firstDay, today).length : 0;
  if (days < begun) {
    const text = `${begun} days of haircuts have begun since ${window?.firstDay}, so the window cannot last ${days}`;
    reject(command, LENGTH_CLAUSE, text);
  }
  decision.emit({ type: 'haircut-days-set', waterfall, days });
  if (window) {
    decision.emit(
      windowFrom(decision.state, waterfall, window.firstDay, window.period, LENGTH_CLAUSE),
    );
  }
}

export function closeWindow(decision: Deciding, waterfall: Waterfall): void {
  const full = endsInFullTearUp(decision.state, waterfall);
  decision.emit({
    type: 'window-closed',
    clause: full ? finalCycleClause(waterfall) : '802.B.8(b)',
    readings: cite(full ? 'final-cycle' : 'window-closes'),
    waterfall,
    tearUp: full ? 'full' : 'line-by-line',
  });
}

export function endsInFullTearUp({ rules }: State, waterfall: Waterfall): boolean {
  return rules.parameters[`${waterfall}Haircuts`] === 'final-cycle';
}

export function finalCycleClause(waterfall: Waterfall): string {
  return waterfall === 'base' ? '802.B.7(a)(vi) (14-462)' : '8G802.B';
}

function windowFrom(
  { rules, haircuts }: State,
  waterfall: Waterfall,
  firstDay: string,
  period: number,
  clause: string,
): WindowSet {
  const { days: wanted, daysUsedByPeriod } = haircuts[waterfall];
  const used = rules.readings.repeatHaircutWindows ? 0 : (daysUsedByPeriod.get(period) ?? 0);
  const days = Math.min(wanted, rules.parameters.maxHaircutDays - used);
  return {
    type: 'window-set',
    clause,
    readings: restingOn(rules.readings, 'five-days-per-period', 'business-days'),
    waterfall,
    firstDay,
    lastDay: addBusinessDays(firstDay, Math.max(days - 1, 0)),
    days,
    oneCycle: days === 0,
    period,
  };
}
