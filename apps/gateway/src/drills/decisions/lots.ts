// 802.B.6, 8G14: the clearing house's side of a sealed auction.
import { CLEARING_HOUSE, type DrillActionOf, type Waterfall } from '@clearfall/contracts';
import { duration } from '@clearfall/wording';
import { inDollars } from '../event-text';
import { lotsIn, withLot, type Auctioned, type Bid, type Lot } from '../state';
import { scriptedPremium } from './scripted-bidders';
import { CLAUSES, draftOf, reject, type Decision, type Situation } from './situation';
import { amountIn, shareIn } from './values';

export const auctionClause = (waterfall: Waterfall): string =>
  waterfall === 'irs' ? '8G14' : CLAUSES.auction;

/** A lot of the draft, with the clause that it is sold under. */
export function lotAtHand(
  { state, cycle }: Situation,
  number: number,
): { lot: Lot & { auctioned: Auctioned }; clause: string } {
  const lot = state.lots[number - 1];
  if (!lot?.auctioned) reject(CLAUSES.auction, `There is no lot ${number}.`);
  const clause = auctionClause(lot.auctioned.waterfall);
  if (lot.stage === 'withdrawn') reject(clause, `Lot ${number} has been withdrawn.`);
  if (lot.cycle !== cycle) reject(clause, `Too late: lot ${number} settled in cycle ${lot.cycle}.`);
  return { lot: { ...lot, auctioned: lot.auctioned }, clause };
}

function overlap(a: Lot['terms'], b: Lot['terms']): boolean {
  const apart = a.currency !== undefined && b.currency !== undefined && a.currency !== b.currency;
  const accounts = new Set(a.accounts);
  return !apart && b.accounts.some((account) => accounts.has(account));
}

export function putUpLot(situation: Situation, action: DrillActionOf<'put-up-lot'>): Decision {
  const { state, cycle, now } = situation;
  draftOf(situation, CLAUSES.auction);
  const { accounts, currency, mandatory, seconds } = action;
  const performanceBond =
    action.performanceBond === undefined ? undefined : amountIn(action.performanceBond, 'bond');
  const terms = { accounts, share: shareIn(action.share), currency, performanceBond, mandatory };
  const rival = lotsIn(state, cycle).find(
    (lot) => lot.stage === 'open' && overlap(lot.terms, terms),
  );
  if (rival) {
    reject(CLAUSES.auction, `Lot ${rival.number} offers the same positions, and is still open.`);
  }
  const number = state.lots.length + 1;
  const deadline = new Date(now.getTime() + seconds * 1000).toISOString();
  const lot: Lot = { number, cycle, stage: 'open', deadline, terms, bids: [] };
  return {
    state: { ...state, lots: [...state.lots, lot] },
    said: [{ text: `Lot ${number} is put up, with ${duration(seconds)} to bid.` }],
  };
}

export function closeLot(situation: Situation, action: DrillActionOf<'close-lot'>): Decision {
  const { state, sight, now, scripted } = situation;
  const { lot, clause } = lotAtHand(situation, action.lot);
  if (lot.stage !== 'open') reject(clause, `Lot ${lot.number} is closed already.`);
  const spokenFor = new Set([
    ...lot.bids.map(({ owner }) => owner),
    ...(action.standIns === 'absent' ? state.joined : []),
  ]);
  const at = now.toISOString();
  const standIns = (action.standIns === 'none' ? [] : sight.members)
    .filter(
      ({ id, inDefault, bidsIn }) =>
        !inDefault && bidsIn.includes(lot.auctioned.waterfall) && !spokenFor.has(id),
    )
    .flatMap(({ id }): Bid[] => {
      const premium = scriptedPremium(id, lot, scripted);
      return premium === undefined ? [] : [{ owner: id, premium, at, scripted: true }];
    });
  const early = at < lot.deadline ? ', before its deadline' : '';
  const bids = [...lot.bids, ...standIns];
  return {
    state: withLot(state, { ...lot, stage: 'closed', bids }),
    said: [
      { text: `Lot ${lot.number} is closed${early}.`, clause },
      ...standIns.map(({ owner, premium }) => ({
        text: `A scripted bidder bids ${inDollars(premium)} for lot ${lot.number}, for ${owner}.`,
        owner,
      })),
    ],
  };
}

export function awardLot(situation: Situation, action: DrillActionOf<'award-lot'>): Decision {
  const { lot, clause } = lotAtHand(situation, action.lot);
  const { winner } = action;
  if (lot.stage === 'open') reject(clause, `The bids for lot ${lot.number} are still sealed.`);
  if (!lot.bids.some(({ owner }) => owner === winner)) {
    reject(clause, `${winner} made no bid for lot ${lot.number}.`);
  }
  return {
    state: withLot(situation.state, { ...lot, winner }),
    said: [
      { text: `${winner}'s bid for lot ${lot.number} is chosen.`, clause, owner: CLEARING_HOUSE },
    ],
  };
}

export function withdrawLot(situation: Situation, action: DrillActionOf<'withdraw-lot'>): Decision {
  const { lot, clause } = lotAtHand(situation, action.lot);
  return {
    state: withLot(situation.state, { ...lot, stage: 'withdrawn' }),
    said: [{ text: `Lot ${lot.number} is withdrawn.`, clause }],
  };
}
