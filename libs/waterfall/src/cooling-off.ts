import { addBusinessDays } from '@clearfall/calendar';
import { defaultId } from '@clearfall/decider';
import { cite } from '@clearfall/rulebook';
import { standingOn } from './limits';
import { type Command, type Deciding, runningPeriod } from './state';

/** 802.H, 8G802.H: a default extends the running period, or starts one with fresh limits. */
export function openDefaults(
  decision: Deciding,
  { when, defaults }: Command<'open-defaults'>,
): void {
  for (const declared of defaults) {
    const { state } = decision;
    const { waterfall } = declared;
    const fund = state.funds[waterfall];
    const period = runningPeriod(fund, when.date) ?? fund.periods.length + 1;
    const { held } = standingOn(state, waterfall, declared.default, when.date);
    decision.emit({
      type: 'default-opened',
      ...defaultId(declared),
      clause: waterfall === 'base' ? '802.H' : '8G802.H',
      readings: cite('business-days'),
      period,
      firstDay: fund.periods[period - 1]?.firstDay ?? when.date,
      lastDay: addBusinessDays(when.date, state.rules.parameters[`${waterfall}CoolingOffDays`]),
      deposit: { owner: declared.default, amount: held },
      pendingClasses: declared.pendingClasses,
    });
  }
}
