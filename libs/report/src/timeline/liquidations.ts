import type { Happening, HappeningDetail, Liquidated, OwnedPosition } from '@clearfall/contracts';
import { counted, dollars, explainWorking, listed, sided } from '@clearfall/wording';
import { detail, happening, type Tellers } from './happening';

const OUTCOMES: Record<Liquidated['outcome'], string> = {
  accepted: 'goes through',
  refused: 'is refused for want of resources',
  'no-bids': 'draws no valid bid',
};

function positionDetails(verb: string, positions: readonly OwnedPosition[]): HappeningDetail[] {
  return positions.map(({ account, contract, quantity, owner }) =>
    detail(`${account} ${verb} ${sided(quantity)} ${contract}.`, { party: account, owner }),
  );
}

function terms(premium: bigint): string {
  return premium < 0n ? `paying ${dollars(-premium)}` : `for a premium of ${dollars(premium)}`;
}

/** Bids are sealed, so the chosen one and the test of it are happenings of their own. */
function chosenBid({ method, waterfall, support, outcome, bids }: Liquidated): Happening[] {
  const [takes, adds] = outcome === 'accepted' ? ['takes', 'adds'] : ['would take', 'would add'];
  const unsold = outcome !== 'accepted';
  const chosen = bids
    .filter((bid) => bid.chosen)
    .map(({ bidder, premium, owner }) => {
      const text = `${bidder} ${takes} the lot ${terms(premium)}.`;
      return happening(method, text, { waterfall, unsold, amount: premium, owner });
    });
  if (!support || support.added <= 0n) return chosen;
  const limit = `against a liquidation limit of ${dollars(support.limit)}`;
  const text = `That ${adds} ${dollars(support.added)} to the shortfall, ${limit}.`;
  return [...chosen, happening(method, text, { waterfall, unsold, owner: support.owner })];
}

export const LIQUIDATION_TELLERS: Tellers = {
  liquidated(event) {
    const what = event.method === 'auction' ? 'An auction' : 'A sale';
    const text = `${what} of ${listed(event.defaults.map((id) => `${id}'s`))} positions ${OUTCOMES[event.outcome]}.`;
    const bids = event.bids.map(({ bidder, premium, owner }) =>
      detail(`${bidder} bids to take the lot ${terms(premium)}.`, {
        party: bidder,
        amount: premium,
        owner,
      }),
    );
    const details = [...bids, ...positionDetails('offers', event.lot)];
    const unsold = event.outcome !== 'accepted';
    return [happening(event.method, text, { ...event, unsold, details }), ...chosenBid(event)];
  },

  'positions-moved'({ method, ended, taken }) {
    if (ended.length === 0) return [];
    const text =
      method === 'offset'
        ? 'Opposite positions in default are offset by book entry.'
        : 'The positions leave the default.';
    const details = [...positionDetails('gives up', ended), ...positionDetails('takes', taken)];
    const kind = method === 'offset' ? 'offset' : 'transfer';
    return [happening(kind, text, { clause: '802.B.6', details })];
  },

  'customer-fill'(event) {
    const fill = `${sided(event.quantity)} ${event.contract} is closed at ${event.price}`;
    const text = `${event.account}'s ${fill}; the day's average price is ${event.averagePrice}.`;
    return [happening('sale', text, { ...event, amount: event.proceeds, clause: '802.B.6' })];
  },

  ported(event) {
    const details = event.accounts.map(({ account, performanceBond, excessBond, ...members }) => {
      const amount = performanceBond + excessBond;
      const move = `from ${members.counterparty} to ${members.owner}`;
      const text = `${account} moves ${move}, with ${dollars(amount)} of bonds.`;
      return detail(text, { party: account, amount, ...members });
    });
    const [first] = event.accounts;
    if (!first) return [];
    const leavers = new Set(event.accounts.map(({ counterparty }) => counterparty));
    const counterparty = leavers.size === 1 ? first.counterparty : undefined;
    const text = `${first.owner} takes over ${counted(details.length, 'customer account')} from ${listed([...leavers])}.`;
    return [happening('porting', text, { ...event, owner: first.owner, counterparty, details })];
  },

  ranked: (event) =>
    event.rows.map((row) => {
      const why = explainWorking(row.working, { amount: row.amount });
      const text = `${dollars(row.amount)} of ${row.owner}'s deposit is ${row.rank}.`;
      const details = [detail(why, { party: row.owner, owner: row.owner })];
      return happening('rank', text, { ...row, default: event.default, waterfall: 'irs', details });
    }),
};
