// The actions that put an event into the draft, or take one out.
import { createHash } from 'node:crypto';
import { CLEARING_HOUSE, Instruction, type Caller, type DrillActionOf } from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import * as z from 'zod';
import { eventText } from '../event-text';
import { withoutInstructions, type Given, type WrittenEvent } from '../state';
import {
  CLAUSES,
  clauseOfEvent,
  draftOf,
  reject,
  type Decision,
  type Situation,
} from './situation';
import { amountIn, quantityIn, shareIn } from './values';

export const COMMITTEE_DECIDES: readonly string[] = [
  'liquidation-limit',
  'haircut-days',
  'tear-up',
];

/** Not the liquidation limit: bidders who knew it would bid up to it. */
const ANNOUNCED: readonly string[] = ['default', 'haircut-days', 'tear-up'];

/** What an event is about. Repeating an action therefore never doubles it. */
function subjectOf(event: WrittenEvent): unknown {
  if (event.type === 'default') return event.member;
  if (event.type === 'contribution') return [event.party, event.waterfall];
  if (event.type === 'voluntary-tear-up') return [event.account, event.contract];
  return COMMITTEE_DECIDES.includes(event.type) && 'waterfall' in event ? event.waterfall : event;
}

function ownerOf(event: WrittenEvent, { actor, sight }: Situation): string | undefined {
  if (actor.role === 'member') return actor.member;
  if (ANNOUNCED.includes(event.type)) return undefined;
  const party = event.type === 'contribution' ? event.party : undefined;
  return sight.members.find(({ id }) => id === party)?.id ?? CLEARING_HOUSE;
}

function give(situation: Situation, event: WrittenEvent): Decision {
  const clause = clauseOfEvent(event.type);
  const draft = draftOf(situation, clause);
  const subject = JSON.stringify([event.type, subjectOf(event)]);
  const id = createHash('sha256').update(subject).digest('hex').slice(0, 24);
  const owner = ownerOf(event, situation);
  const others = draft.instructions.filter((given) => given.id !== id);
  const instructions = [...others, { id, event, owner, by: situation.actor.name }];
  return {
    state: { ...situation.state, draft: { ...draft, instructions } },
    said: [{ text: eventText(event), clause, owner }],
    gives: id,
  };
}

export function declareDefault(
  situation: Situation,
  { member, customers }: DrillActionOf<'declare-default'>,
): Decision {
  return give(situation, { type: 'default', member, customers });
}

export function addEvent(situation: Situation, { event }: DrillActionOf<'add-event'>): Decision {
  if (event.type === 'auction') reject(CLAUSES.auction, 'Put up a lot, so that members can bid.');
  return give(situation, z.encode(Instruction, event));
}

export function setLimit(
  situation: Situation,
  { type, waterfall, amount }: DrillActionOf<'liquidation-limit'>,
): Decision {
  return give(situation, { type, waterfall, amount: amountIn(amount) });
}

export function setHaircutDays(
  situation: Situation,
  { type, waterfall, days }: DrillActionOf<'haircut-days'>,
): Decision {
  return give(situation, { type, waterfall, days });
}

export function orderTearUp(
  situation: Situation,
  { type, waterfall, method, products, share }: DrillActionOf<'tear-up'>,
): Decision {
  return give(situation, { type, waterfall, method, products, share: shareIn(share) });
}

export function offerContribution(
  situation: Situation,
  { type, waterfall, amount }: DrillActionOf<'contribution'>,
): Decision {
  const party = situation.actor.member ?? '';
  if (situation.sight.defaults.includes(party)) {
    reject(CLAUSES.contribution, `${party} is in default, so it can offer nothing.`);
  }
  return give(situation, { type, waterfall, party, amount: amountIn(amount) });
}

export function consentToTearUp(
  situation: Situation,
  { type, account, contract, quantity, consent }: DrillActionOf<'voluntary-tear-up'>,
): Decision {
  const clause = CLAUSES[type];
  const own = situation.sight.ownAccounts.find(({ id }) => id === account);
  if (!own) reject(clause, `${quoted(account)} is not one of your accounts.`);
  if (own.inDefault) reject(clause, `${own.id} is itself in default.`);
  if (own.class !== 'house' && !consent) {
    reject(clause, `${own.id} is a customer's account, and needs the customer's consent.`);
  }
  return give(situation, { type, account, contract, quantity: quantityIn(quantity), consent });
}

export function mayWithdraw({ role, member }: Caller, { event, owner }: Given): boolean {
  if (role === 'member') return owner === member;
  return role === 'operator' || (role === 'committee' && COMMITTEE_DECIDES.includes(event.type));
}

export function withdrawInstruction(
  situation: Situation,
  action: DrillActionOf<'withdraw-instruction'>,
): Decision {
  const given = situation.state.draft?.instructions.find(({ id }) => id === action.instruction);
  // One answer for both, so that a member cannot ask whether another has made an offer.
  if (!given || !mayWithdraw(situation.actor, given)) {
    reject(CLAUSES.cycle, 'The draft has no such instruction that you may withdraw.');
  }
  return {
    state: withoutInstructions(situation.state, [given.id]),
    said: [{ text: `Withdrawn: ${eventText(given.event)}`, owner: given.owner }],
  };
}
