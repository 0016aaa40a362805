// 802.B.6, 8G14: a sealed auction.
import type { Liquidated } from '@clearfall/contracts';
import { reject } from '@clearfall/decider';
import { inIdOrder } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import { book } from './bookings';
import { rankBidders } from './irs-ranks';
import { type Bid, type Lot, lotOf, shareByBonds } from './lots';
import {
  accountOf,
  accountsOf,
  type Command,
  type Deciding,
  defaultHolding,
  isInDefault,
  takesPositionsIn,
} from './state';
import { judgeSupport } from './support';

export function holdAuction(decision: Deciding, auction: Command<'auction'>): void {
  const { state } = decision;
  const lot = lotOf(state, auction);
  const { waterfall } = lot;
  const clause = waterfall === 'base' ? '802.B.6' : '8G14';
  const bids = validBids(decision, auction, lot, clause);
  const winner = winnerOf(auction, bids, clause);
  noteMissingBidders(decision, auction, bids);

  const verdict: Pick<Liquidated, 'outcome' | 'support'> = winner
    ? judgeSupport(state, waterfall, auction)
    : { outcome: 'no-bids' };
  const partial = auction.share !== undefined || auction.currency !== undefined;
  decision.emit({
    type: 'liquidated',
    clause: verdict.outcome === 'refused' ? '802.B.7(b)(ii)' : clause,
    readings: partial ? cite('supported-bid', 'lots') : cite('supported-bid'),
    method: 'auction',
    waterfall,
    defaults: [...new Set(lot.accounts.map(({ member }) => member))],
    ...verdict,
    lot: lot.positions,
    bids: bids.map((bid) => ({
      owner: bid.account.member,
      bidder: bid.bidder,
      premium: bid.premium,
      chosen: bid === winner,
    })),
    bonds: lot.bonds,
  });
  if (!winner || verdict.outcome !== 'accepted') return;

  const shares = shareByBonds(winner.premium, lot.accounts);
  book(
    decision,
    'premium',
    lot.accounts.map(({ id }, i) => ({ account: id, amount: shares[i] ?? 0n })),
  );
  if (lot.positions.length > 0) {
    const { id: account, member: owner } = winner.account;
    const taken = lot.positions.map((position) => ({ ...position, account, owner }));
    decision.emit({ type: 'positions-moved', method: 'auction', ended: lot.positions, taken });
  }
  if (waterfall === 'irs') rankBidders(decision, auction, lot, bids, winner);
}

/** Survivors bid for their house account of lowest id, and invited customers for their own. */
function validBids(
  decision: Deciding,
  auction: Command<'auction'>,
  lot: Lot,
  clause: string,
): Bid[] {
  const { state } = decision;
  const refuse = (text: string): never => reject(auction, clause, text);
  return inIdOrder(Object.entries(auction.bids), ([bidder]) => bidder).flatMap(
    ([bidder, premium]) => {
      const customer = state.members.has(bidder) ? undefined : accountOf(state, bidder);
      if (customer ? defaultHolding(state, bidder) : isInDefault(state, bidder)) {
        const text = `${bidder} is in default, so its bid is ignored.`;
        decision.emit({ type: 'noted', clause, text, owner: customer?.member ?? bidder });
        return [];
      }
      if (customer?.class === 'house')
        refuse(`${bidder} is a house account: bid as ${customer.member}`);
      if (customer && !auction.invited?.includes(bidder)) {
        refuse(`${bidder} is a customer, and may bid only if it is "invited"`);
      }
      const account =
        customer ?? accountsOf(state, bidder, lot.waterfall).find((one) => one.class === 'house');
      if (account?.waterfall !== lot.waterfall) {
        return refuse(
          `${bidder} has no ${customer ? '' : 'house '}account in ${lot.waterfall} to take the lot`,
        );
      }
      if (!takesPositionsIn(state, account.member, lot.waterfall))
        refuse(`${account.member} has withdrawn or been closed out, and cannot take the lot`);
      return [{ bidder, premium, account }];
    },
  );
}

/** The lowest premium, ties to the lower id, unless the clearing house picks another. */
function winnerOf(auction: Command<'auction'>, bids: Bid[], clause: string): Bid | undefined {
  if (auction.winner !== undefined) {
    return (
      bids.find(({ bidder }) => bidder === auction.winner) ??
      reject(auction, clause, `${auction.winner} made no valid bid, so it cannot win`)
    );
  }
  return bids.reduce<Bid | undefined>(
    (best, bid) => (best && best.premium <= bid.premium ? best : bid),
    undefined,
  );
}

function noteMissingBidders(decision: Deciding, auction: Command<'auction'>, bids: Bid[]): void {
  const bidders = new Set(bids.map(({ bidder }) => bidder));
  for (const member of inIdOrder(new Set(auction.mandatory), (id) => id)) {
    if (bidders.has(member) || isInDefault(decision.state, member)) continue;
    const text = `${member} was a mandatory bidder, and made no bid.`;
    decision.emit({ type: 'noted', clause: '914', text, owner: member });
  }
}
