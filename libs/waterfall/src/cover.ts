import type { DefaultId, When } from '@clearfall/contracts';
import { defaultId } from '@clearfall/decider';
import { min, notBelowZero, sumOf } from '@clearfall/money';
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
  for (const id of ids) draw(decision, id, when);
  // A true-up of tranches can free what an earlier default still lacks.
  for (const id of decision.state.classes.length > 0 ? ids : []) {
    if (gapOf(decision.state, defaultOf(decision.state, id)) > 0n) draw(decision, id, when);
  }

  const { state } = decision;
  for (const one of state.defaults) {
    const gap = gapOf(state, one);
    const { cmeContribution, survivors } = resourcesFor(state, one);
    const amount = notBelowZero(gap);
    const ofVariation = min(amount, one.unpaidVariation);
    decision.emit({ type: 'shortfall', ...defaultId(one), amount, ofVariation });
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

function draw(decision: Deciding, id: DefaultId, when: When): void {
  const { state } = decision;
  const one = defaultOf(state, id);
  if (one.waterfall === 'irs' || state.classes.length === 0) drawInPriority(decision, one, when);
  else if (one.needsTrueUp || gapOf(state, one) > 0n) drawTranches(decision, one, when);
}
