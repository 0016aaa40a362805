import {
  CLEARING_HOUSE,
  type CloseOutCause,
  type HappeningDetail,
  type TornUp,
  type WindowSet,
} from '@clearfall/contracts';
import { counted, day, grouped, listed, WATERFALL_NAMES } from '@clearfall/wording';
import { detail, happening, type Tellers } from './happening';

const TEAR_UPS: Record<TornUp['method'], string> = {
  voluntary: 'Positions in default are torn up against a volunteer',
  'line-by-line': 'Positions in default are torn up line by line',
  products: 'Every position in the named products is torn up',
  full: 'Every position is torn up',
  'close-out': 'Positions are closed out',
};

const CLOSE_OUTS: Record<CloseOutCause, string> = {
  bankruptcy: 'A Bankruptcy Event',
  election: "A member's election",
  'wind-down': 'The wind-down',
  'exchange-default': "CME's failure to pay",
  forecast: 'A forecast shortfall',
};

function windowText({ waterfall, firstDay, lastDay, days, oneCycle }: WindowSet): string {
  const name = WATERFALL_NAMES[waterfall];
  if (days === 0) return `This cooling-off period has no ${name} haircut days left.`;
  if (oneCycle) return `This is the final ${name} haircut cycle.`;
  return `The ${name} haircut window is ${counted(days, 'Business Day')}: ${day(firstDay)} through ${day(lastDay)}.`;
}

/** For the operator, since what is taken from survivors is the defaulter's own position. */
function lineDetail({ contract, ended, taken, outOf }: TornUp['lines'][number]): HappeningDetail {
  const from =
    outOf > 0 ? `, ${grouped(taken)} of them from the ${grouped(outOf)} that survivors held` : '';
  const text = `${contract}: ${counted(ended, 'contract')} ended on each side${from}.`;
  return detail(text, { party: contract, owner: CLEARING_HOUSE });
}

export const SETTLEMENT_TELLERS: Tellers = {
  'haircut-days-set'(event) {
    const text = `The committee sets ${WATERFALL_NAMES[event.waterfall]} haircut windows at ${counted(event.days, 'Business Day')}.`;
    return [happening('window', text, { ...event, clause: '802.B.7(b)(v)(C)' })];
  },

  'window-set': (event) => [happening('window', windowText(event), event)],

  'window-closed': (event) => [
    happening('window', `The ${WATERFALL_NAMES[event.waterfall]} haircut window closes.`, event),
  ],

  'torn-up'(event) {
    if (event.rows.length === 0) return [];
    const text = `${TEAR_UPS[event.method]} in ${WATERFALL_NAMES[event.waterfall]}.`;
    return [happening('tear-up', text, { ...event, details: event.lines.map(lineDetail) })];
  },

  'past-due-noticed'(event) {
    const text = `${event.owner} gives notice of a past-due payment, and may elect close-out from ${day(event.mayElectFrom)}.`;
    return [happening('close-out', text, { ...event, clause: '818.B' })];
  },

  'close-out-elected': ({ owner }) => [
    happening('close-out', `${owner} elects to be closed out.`, { owner, clause: '818.B' }),
  ],

  'closed-out'(event) {
    const what = event.member
      ? `${event.member}'s positions`
      : listed(event.waterfalls.map((waterfall) => WATERFALL_NAMES[waterfall]));
    const text = `${CLOSE_OUTS[event.cause]} closes out ${what}; CME must fix the values by ${day(event.valueBy)}.`;
    return [happening('close-out', text, { ...event, owner: event.member })];
  },
};
