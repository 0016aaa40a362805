import type { DefaultId, DepositRank, Layer, When } from '@clearfall/contracts';
import { type Claim, claimsOn, payback } from '@clearfall/ledger';
import { min } from '@clearfall/money';
import { charge } from './calls';
import { RANKS, unrecoveredByRank } from './irs-fund';
import { gapOf } from './limits';
import { type Deciding, defaultOf } from './state';

/**
 * 802.B.7(b)(iv): when a Loss shrinks, the gain goes back in reverse order of the priority of
 * payments, and then to the contributions and haircuts that settlement took.
 */
export function payBack(decision: Deciding, id: DefaultId, when: When): void {
  const { state } = decision;
  const { readings } = state.rules;
  const one = defaultOf(state, id);
  let gain = -gapOf(state, one);
  if (gain <= 0n) return;

  const passToSettlement = (): void => {
    const amount = min(gain, one.met - one.metRecovered);
    if (amount > 0n) decision.emit({ type: 'gain-passed', ...id, amount });
    gain -= amount;
  };
  const repay = (layer: Layer, claims: Claim[], rank?: DepositRank): void => {
    const call = payback(id, layer, claims, gain, readings);
    if (call) gain += charge(decision, id, when, rank ? { ...call, rank } : call);
  };

  if (readings.repayHaircutsFirst) passToSettlement();
  repay('assessment', claimsOn(state.ledger, id, 'assessment'));
  const deposits = claimsOn(state.ledger, id, 'guaranty-fund');
  if (id.waterfall === 'base') {
    repay('guaranty-fund', deposits);
  } else {
    for (const rank of RANKS.toReversed()) {
      const inGroup = deposits.map((claim) => ({
        ...claim,
        charged: claim.recovered + unrecoveredByRank(one, claim)[rank],
      }));
      repay('guaranty-fund', inGroup, rank);
    }
  }
  repay('cme-contribution', claimsOn(state.ledger, id, 'cme-contribution'));
  if (!readings.repayHaircutsFirst) passToSettlement();
}
