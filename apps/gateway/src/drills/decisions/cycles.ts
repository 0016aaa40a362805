import type { DrillActionOf } from '@clearfall/contracts';
import { namedDay } from '@clearfall/wording';
import { Refusal } from '../../http/refusal';
import { lotsIn, type Market } from '../state';
import { CLAUSES, draftOf, reject, type Decision, type Situation } from './situation';
import { dateIn } from './values';

/** The script's events are left behind: in a drill, people decide. */
function startingPoint(
  { state, scripted }: Situation,
  script: number | undefined,
): Partial<Market> {
  if (script === undefined) return state.draft?.market ?? {};
  if (!scripted) throw new Refusal('bad-input', `The script has no cycle ${script}.`);
  const { date, session, time, prices, variation, rates, curve, fixings } = scripted;
  return { date, session, time, prices, variation, rates, curve, fixings };
}

export function openCycle(situation: Situation, action: DrillActionOf<'open-cycle'>): Decision {
  const { state, cycle } = situation;
  const start = startingPoint(situation, action.script);
  const date = action.date === undefined ? start.date : dateIn(action.date);
  if (date === undefined) throw new Refusal('bad-input', 'A cycle needs a date, or a script.');
  const market: Market = {
    ...start,
    date,
    session: action.session ?? start.session ?? 'end-of-day',
    time: action.time ?? start.time,
    prices: { ...start.prices, ...action.prices },
  };
  const script = action.script ?? state.draft?.script;
  const draft = { market, script, instructions: state.draft?.instructions ?? [] };
  const done = state.draft ? 'is revised' : 'opens';
  return {
    state: { ...state, draft },
    said: [
      {
        text: `Cycle ${cycle} ${done}: ${namedDay(date)}, ${market.session.replaceAll('-', ' ')}.`,
      },
    ],
  };
}

export function settleCycle(situation: Situation): Decision {
  const { state, cycle } = situation;
  draftOf(situation, CLAUSES.cycle);
  const open = lotsIn(state, cycle).find(({ stage }) => stage === 'open');
  if (open) reject(CLAUSES.auction, `Lot ${open.number} is still open: close it or withdraw it.`);
  return { state, said: [{ text: `Cycle ${cycle} settles.` }] };
}

export function endDrill({ state, cycle }: Situation): Decision {
  const unsettled = state.draft ? ` Cycle ${cycle} had not settled, and is discarded.` : '';
  return { state, said: [{ text: `The drill ends.${unsettled}` }] };
}
