import type { DrillAction, DrillActionOf, Role } from '@clearfall/contracts';
import { bid, withdrawBid } from './bids';
import { endDrill, openCycle, settleCycle } from './cycles';
import * as instructions from './instructions';
import { awardLot, closeLot, putUpLot, withdrawLot } from './lots';
import { CLAUSES, reject, type Decision, type Situation } from './situation';

interface Power {
  roles: readonly Role[];
  holder: string;
}

const CLEARING_HOUSE: Power = { roles: ['operator'], holder: 'the Clearing House' };
/** An operator may sit for a committee that is absent. */
const COMMITTEE: Power = { roles: ['committee', 'operator'], holder: 'the Oversight Committee' };
const MEMBER: Power = { roles: ['member'], holder: 'a member' };
const ANYONE: Power = { roles: ['operator', 'committee', 'member'], holder: 'whoever gave it' };

type Kind<T extends DrillAction['type']> = [
  does: string,
  power: Power,
  clause: string,
  decide: (situation: Situation, action: DrillActionOf<T>) => Decision,
];

const { auction, cycle } = CLAUSES;

const KINDS: { [T in DrillAction['type']]: Kind<T> } = {
  'open-cycle': ['open a cycle', CLEARING_HOUSE, cycle, openCycle],
  'declare-default': [
    'declare a default',
    CLEARING_HOUSE,
    CLAUSES.default,
    instructions.declareDefault,
  ],
  'put-up-lot': ['put up a lot', CLEARING_HOUSE, auction, putUpLot],
  'close-lot': ['close a lot', CLEARING_HOUSE, auction, closeLot],
  'award-lot': ['choose a bid', CLEARING_HOUSE, auction, awardLot],
  'withdraw-lot': ['withdraw a lot', CLEARING_HOUSE, auction, withdrawLot],
  'add-event': ['add an event', CLEARING_HOUSE, cycle, instructions.addEvent],
  'settle-cycle': ['settle a cycle', CLEARING_HOUSE, cycle, settleCycle],
  'end-drill': ['end the drill', CLEARING_HOUSE, cycle, endDrill],
  'liquidation-limit': [
    'set the liquidation limit',
    COMMITTEE,
    CLAUSES['liquidation-limit'],
    instructions.setLimit,
  ],
  'haircut-days': [
    'set the days of haircuts',
    COMMITTEE,
    CLAUSES['haircut-days'],
    instructions.setHaircutDays,
  ],
  'tear-up': ['order a tear-up', COMMITTEE, CLAUSES['tear-up'], instructions.orderTearUp],
  join: ['join the bidders', MEMBER, auction, ({ state }) => ({ state, said: [] })],
  bid: ['bid', MEMBER, auction, bid],
  'withdraw-bid': ['withdraw a bid', MEMBER, auction, withdrawBid],
  contribution: [
    'offer a contribution',
    MEMBER,
    CLAUSES.contribution,
    instructions.offerContribution,
  ],
  'voluntary-tear-up': [
    'consent to a tear-up',
    MEMBER,
    CLAUSES['voluntary-tear-up'],
    instructions.consentToTearUp,
  ],
  'withdraw-instruction': [
    'withdraw an instruction',
    ANYONE,
    cycle,
    instructions.withdrawInstruction,
  ],
};

export const whatItDoes = ({ type }: DrillAction): string => KINDS[type][0];
export const clauseOf = ({ type }: DrillAction): string => KINDS[type][2];

/** A member that has acted is present. */
function withActorJoined(decision: Decision, { actor: { member } }: Situation): Decision {
  const { state, said } = decision;
  if (member === undefined || state.joined.includes(member)) return decision;
  return {
    ...decision,
    state: { ...state, joined: [...state.joined, member] },
    said: [{ text: `${member} joins the drill.`, owner: member }, ...said],
  };
}

/** Pure. It judges who may act and when; what the rules make of the new draft is previewed next. */
export function decide(situation: Situation, action: DrillAction): Decision {
  const [does, power, clause, decideIt] = KINDS[action.type] as Kind<DrillAction['type']>;
  if (!power.roles.includes(situation.actor.role)) {
    reject(clause, `Only ${power.holder} may ${does}.`);
  }
  const meant = action.cycle ?? situation.cycle;
  if (meant < situation.cycle) reject(clause, `Too late: cycle ${meant} has settled.`);
  if (meant > situation.cycle) reject(clause, `Cycle ${meant} has not been opened yet.`);
  return withActorJoined(decideIt(situation, action), situation);
}
