import type { DefaultId, Layer, Payments } from '@clearfall/contracts';
import { type Cents, inIdOrder } from '@clearfall/money';

/** What one party has paid, net of paybacks, in one layer of one default. */
export interface Claim {
  party: string;
  owner: string | undefined;
  charged: Cents;
  recovered: Cents;
}

/** Each service that charges or repays keeps a ledger of its own. */
export type Ledger = ReadonlyMap<string, ReadonlyMap<string, Claim>>;

export const EMPTY_LEDGER: Ledger = new Map();
const NO_CLAIMS: ReadonlyMap<string, Claim> = new Map();

function pageOf(id: DefaultId, layer: Layer): string {
  return `${layer}:${id.waterfall}:${id.default}`;
}

export function claimsByParty(
  ledger: Ledger,
  id: DefaultId,
  layer: Layer,
): ReadonlyMap<string, Claim> {
  return ledger.get(pageOf(id, layer)) ?? NO_CLAIMS;
}

/** In id order, which settles ties. */
export function claimsOn(ledger: Ledger, id: DefaultId, layer: Layer): Claim[] {
  return inIdOrder(claimsByParty(ledger, id, layer).values(), (claim) => claim.party);
}

export function chargedIn(ledger: Ledger, id: DefaultId, layer: Layer): Cents {
  let total = 0n;
  for (const claim of claimsByParty(ledger, id, layer).values()) total += claim.charged;
  return total;
}

export function unrecovered(claim: Claim | undefined): Cents {
  return claim ? claim.charged - claim.recovered : 0n;
}

export function post(
  ledger: Ledger,
  column: 'charged' | 'recovered',
  payments: readonly Payments[],
): Ledger {
  const next = new Map(ledger);
  for (const payment of payments) {
    const claims = new Map(claimsByParty(next, payment, payment.layer));
    for (const { party, owner, amount } of payment.rows) {
      const before = claims.get(party);
      const claim = {
        party,
        owner,
        charged: before?.charged ?? 0n,
        recovered: before?.recovered ?? 0n,
      };
      claim[column] += amount;
      claims.set(party, claim);
    }
    next.set(pageOf(payment, payment.layer), claims);
  }
  return next;
}
