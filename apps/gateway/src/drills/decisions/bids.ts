// 802.B.6, 8G14: a member's side of a sealed auction.
import type { DrillActionOf } from '@clearfall/contracts';
import { duration, WATERFALL_NAMES } from '@clearfall/wording';
import { inDollars } from '../event-text';
import { withLot } from '../state';
import { lotAtHand } from './lots';
import { reject, type Decision, type Situation } from './situation';
import { premiumIn } from './values';

function biddable(situation: Situation, number: number): ReturnType<typeof lotAtHand> {
  const { lot, clause } = lotAtHand(situation, number);
  if (situation.now.toISOString() >= lot.deadline) {
    // No time of day, since each reader sees the record in a zone of its own.
    const missed = Math.ceil((situation.now.getTime() - Date.parse(lot.deadline)) / 1000);
    reject(
      clause,
      `Too late: the deadline for lot ${number} was missed by ${duration(Math.max(1, missed))}.`,
    );
  }
  if (lot.stage !== 'open') reject(clause, `Too late: lot ${number} is closed.`);
  return { lot, clause };
}

export function bid(situation: Situation, action: DrillActionOf<'bid'>): Decision {
  const { state, actor, sight, now } = situation;
  const { lot, clause } = biddable(situation, action.lot);
  const { waterfall } = lot.auctioned;
  const owner = actor.member ?? '';
  if (sight.defaults.includes(owner)) reject(clause, `${owner} is in default, so it cannot bid.`);
  if (!sight.members.some(({ id, bidsIn }) => id === owner && bidsIn.includes(waterfall))) {
    reject(clause, `${owner} has no ${WATERFALL_NAMES[waterfall]} house account to take the lot.`);
  }
  const premium = premiumIn(action.premium);
  const others = lot.bids.filter((earlier) => earlier.owner !== owner);
  const bids = [...others, { owner, premium, at: now.toISOString(), scripted: false }];
  const text = `${owner} bids ${inDollars(premium)} for lot ${lot.number}.`;
  const sealed = { lot: lot.number, text: `${owner} enters a sealed bid for lot ${lot.number}.` };
  return { state: withLot(state, { ...lot, bids }), said: [{ text, clause, owner, sealed }] };
}

export function withdrawBid(situation: Situation, action: DrillActionOf<'withdraw-bid'>): Decision {
  const { lot, clause } = biddable(situation, action.lot);
  const owner = situation.actor.member ?? '';
  const bids = lot.bids.filter((earlier) => earlier.owner !== owner);
  if (bids.length === lot.bids.length) reject(clause, `You have no bid for lot ${lot.number}.`);
  return {
    state: withLot(situation.state, { ...lot, bids }),
    said: [{ text: `${owner} withdraws its bid for lot ${lot.number}.`, clause, owner }],
  };
}
