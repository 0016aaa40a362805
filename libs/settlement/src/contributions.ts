// 802.B.7(b)(v)(A): voluntary contributions.
import type { DefaultId, InstructionOf, Waterfall } from '@clearfall/contracts';
import { defaultId } from '@clearfall/decider';
import { type Cents, inIdOrder, sum, takeProRata } from '@clearfall/money';
import { restingOn } from '@clearfall/rulebook';
import { accountAt, type Deciding, indexOf, isInDefault } from './state';

const CLAUSE = '802.B.7(b)(v)(A)';

/** What is left of one party's offers in this cycle. */
export interface Offer {
  waterfall: Waterfall;
  party: string;
  owner: string;
  left: Cents;
}

export function standingOffers(
  decision: Deciding,
  instructions: readonly InstructionOf<'contribution'>[],
): Offer[] {
  const { state } = decision;
  const offers = new Map<string, Offer>();
  for (const { waterfall, party, amount } of inIdOrder(instructions, (offer) => offer.party)) {
    const account = state.members.has(party) ? undefined : indexOf(state, party);
    const owner = account === undefined ? party : accountAt(state, account).member;
    if (account === undefined ? isInDefault(state, party) : state.inDefault.has(account)) {
      const text = `${party} is in default, so its offer is ignored.`;
      decision.emit({ type: 'noted', clause: CLAUSE, text, owner });
      continue;
    }
    const key = `${waterfall}:${party}`;
    offers.set(key, { waterfall, party, owner, left: (offers.get(key)?.left ?? 0n) + amount });
  }
  return [...offers.values()];
}

/** Takes the offers pro rata, up to the need. Returns what it took, and what is left of them. */
export function takeOffers(
  decision: Deciding,
  id: DefaultId,
  need: Cents,
  offers: readonly Offer[],
): { taken: Cents; offers: readonly Offer[] } {
  const { readings } = decision.state.rules;
  const offered = offers.map((offer) => (offer.waterfall === id.waterfall ? offer.left : 0n));
  const available = sum(offered);
  if (available === 0n) return { taken: 0n, offers };
  if (readings.allOrNothingContributions && available < need) {
    const text = `The offers do not meet the whole of ${id.default}'s shortfall, so none is taken.`;
    decision.emit({ type: 'noted', clause: CLAUSE, text });
    return { taken: 0n, offers };
  }

  const shares = takeProRata(need, offered);
  const taken = sum(shares);
  decision.emit({
    type: 'charged',
    ...defaultId(id),
    layer: 'voluntary-contribution',
    total: taken,
    rows: offers
      .map(({ party, owner, left }, i) => ({
        party,
        owner,
        amount: shares[i] ?? 0n,
        amounts: { own: left },
      }))
      .filter((row) => row.amount > 0n),
    clause: CLAUSE,
    readings: restingOn(readings, 'offers-pro-rata', 'rounding'),
    working: { template: 'contribution', amounts: { available, taken, need } },
  });
  const left = offers.map((offer, i) => ({ ...offer, left: offer.left - (shares[i] ?? 0n) }));
  return { taken, offers: left };
}
