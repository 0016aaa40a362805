import type { When } from '@clearfall/contracts';
import { defaultId, ofType } from '@clearfall/decider';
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
  // One default's true-up can free what an earlier default should have had, so those go again.
  let again = drawInOrder(decision, when, false);
  for (let pass = 1; again && pass <= ids.length; pass++) again = drawInOrder(decision, when, true);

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

/** Returns whether anything was paid back that another default might use. */
function drawInOrder(decision: Deciding, when: When, trueUp: boolean): boolean {
  const { defaults, classes } = decision.state;
  const earlier = decision.events.length;
  for (const id of defaults) {
    const one = defaultOf(decision.state, id);
    if (one.waterfall === 'irs' || classes.length === 0) drawInPriority(decision, one, when);
    else if (trueUp || one.needsTrueUp || gapOf(decision.state, one) > 0n)
      drawTranches(decision, one, when);
  }
  const charges = ofType(decision.events.slice(earlier), 'charged');
  return defaults.length > 1 && charges.some(({ rows }) => rows.some((row) => row.amount < 0n));
}
