import type { Layer } from '../values';
import type { ReportParty } from './rows';

/** Whose money a payment is. By the layer first, since an account may have a member's id. */
export function partyKindOf(
  layer: Layer,
  { party, owner }: { party: string; owner?: string },
  houses: ReadonlySet<string>,
): ReportParty['kind'] {
  if (layer === 'cme-contribution') return 'clearing-house';
  if (layer === 'gains-haircut') return houses.has(party) ? 'house-account' : 'customer';
  return layer !== 'customer-collateral' && party === owner ? 'member' : 'customer';
}
