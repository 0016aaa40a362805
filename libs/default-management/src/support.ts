import { CLEARING_HOUSE, type Liquidated, type Waterfall } from '@clearfall/contracts';
import { sum } from '@clearfall/money';
import type { Command, State } from './state';

/**
 * 802.B.7(b)(ii): a liquidation is supported if the shortfall that it adds is within what is left
 * of the cycle's limit. With no shortfalls to compare, this is the trial that will find them.
 */
export function judgeSupport(
  state: State,
  waterfall: Waterfall,
  { support, when }: Command<'auction' | 'sale'>,
): Pick<Liquidated, 'outcome' | 'support'> {
  if (!support) return { outcome: 'accepted' };
  const limit = state.limits.cycle === when.cycle ? state.limits[waterfall] : 0n;
  const added = sum(support.after) - sum(support.before);
  const outcome = added <= limit ? 'accepted' : 'refused';
  return { outcome, support: { owner: CLEARING_HOUSE, added, limit } };
}
