import type { Charged, DefaultId, Layer, PaymentRow, Switches } from '@clearfall/contracts';
import { type Cents, sum, takeProRata } from '@clearfall/money';
import { restingOn } from '@clearfall/rulebook';
import { type Claim, unrecovered } from './ledger';

export function paymentRow(
  { party, owner }: Pick<Claim, 'party' | 'owner'>,
  amount: Cents,
  amounts: Record<string, Cents>,
): PaymentRow {
  return owner === undefined ? { party, amount, amounts } : { party, owner, amount, amounts };
}

/** 802.B.7(b)(iv): pays a gain back to one layer's payers, pro rata to what each is still out. */
export function payback(
  id: DefaultId,
  layer: Layer,
  claims: readonly Claim[],
  gain: Cents,
  switches: Switches,
): Charged | undefined {
  const outstanding = claims.map(unrecovered);
  const shares = takeProRata(gain, outstanding);
  const repaid = sum(shares);
  if (repaid === 0n) return undefined;
  const afterRecovery = claims.some((claim) => claim.recovered > 0n);
  return {
    type: 'charged',
    default: id.default,
    waterfall: id.waterfall,
    layer,
    total: -repaid,
    rows: claims
      .map((claim, i) => paymentRow(claim, -(shares[i] ?? 0n), { own: unrecovered(claim) }))
      .filter((row) => row.amount !== 0n),
    clause: '802.B.7(b)(iv)',
    readings: restingOn(
      switches,
      'payback-order',
      ...(afterRecovery ? (['payback-after-recovery'] as const) : []),
      'rounding',
    ),
    working: { template: 'payback', amounts: { outstanding: sum(outstanding), repaid } },
  };
}
