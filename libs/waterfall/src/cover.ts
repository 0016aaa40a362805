import type { When } from '@clearfall/contracts';
import { defaultId } from '@clearfall/decider';
import { notBelowZero, sumOf } from '@clearfall/money';
import { redoRankedDraws } from './irs-fund';
import { gapOf, resourcesFor } from './limits';
import { payBack } from './paybacks';
import { drawInPriority } from './priority-of-payments';
import { sayWhatIsOwed } from './replenishment';
import { type Deciding, defaultOf } from './state';
import { drawTranches } from './tranche-draws';

/** 802.B: every default's paybacks come first, then each one's draws, in the order declared. */
export function cover(decision: Deciding, when: When): void {
  const ids = decision.state.defaults.map(defaultId);
  for (const id of ids) payBack(decision, id, when);
  for (const id of ids) {
    const one = defaultOf(decision.state, id);
    if (one.waterfall === 'irs' && one.needsTrueUp) redoRankedDraws(decision, one, when);
  }
  for (const id of ids) {
    const one = defaultOf(decision.state, id);
    const tranched = one.waterfall === 'base' && decision.state.classes.length > 0;
    (tranched ? drawTranches : drawInPriority)(decision, one, when);
  }

  const { state } = decision;
  for (const one of state.defaults) {
    const gap = gapOf(state, one);
    const { cmeContribution, survivors } = resourcesFor(state, one);
    decision.emit({ type: 'shortfall', ...defaultId(one), amount: notBelowZero(gap) });
    decision.emit({
      type: 'resources-left',
      ...defaultId(one),
      cmeContribution,
      guarantyFund: sumOf(survivors, (survivor) => survivor.deposit),
      assessments: sumOf(survivors, (survivor) => survivor.assessable),
      heldForEstate: notBelowZero(-gap),
    });
  }
  sayWhatIsOwed(decision);
}
