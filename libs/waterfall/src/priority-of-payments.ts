// 802.B.1, 8G802.B.1: the CME contribution, the fund, then assessments, each exhausted in turn.
import type { When } from '@clearfall/contracts';
import { paymentRow } from '@clearfall/ledger';
import { type Cents, min, splitWithCaps, sum, sumOf, takeProRata } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import { type Call, charge } from './calls';
import { assessmentReadings, capsOf, fundReadings, memberRow } from './explanations';
import { rankedDraws } from './irs-fund';
import { CME, gapOf, resourcesFor, type Survivor } from './limits';
import type { Deciding, OpenDefault, State } from './state';

export function drawInPriority(decision: Deciding, one: OpenDefault, when: When): void {
  const { state } = decision;
  let need = gapOf(state, one);
  if (need <= 0n) return;
  const { cmeContribution: available, survivors } = resourcesFor(state, one);
  const base = one.waterfall === 'base';

  need -= charge(decision, one, when, {
    layer: 'cme-contribution',
    clause: base ? '802.B.1.i' : '8G802.B.1.i',
    readings: state.defaults.length > 1 ? cite('order-of-defaults') : [],
    working: { template: 'cme-contribution', amounts: { need, available } },
    rows: [paymentRow(CME, min(need, available), {})],
  });
  if (need === 0n) return;

  const draws = base
    ? [baseFund(state, survivors, need)]
    : rankedDraws(state, one, survivors, need);
  for (const draw of draws) need -= charge(decision, one, when, draw);
  if (need === 0n) return;

  charge(decision, one, when, (base ? baseAssessments : irsAssessments)(state, survivors, need));
}

/** 802.B.1.ii */
function baseFund(state: State, survivors: Survivor[], need: Cents): Call {
  const deposits = survivors.map((survivor) => survivor.deposit);
  const shares = takeProRata(need, deposits);
  return {
    layer: 'guaranty-fund',
    clause: '802.B.1.ii',
    readings: [...cite('fund-pro-rata'), ...fundReadings(state)],
    working: {
      template: 'pro-rata',
      amounts: { available: sum(deposits), taken: sum(shares), need },
    },
    rows: survivors.map((survivor, i) => memberRow(survivor, shares[i], { own: survivor.deposit })),
  };
}

/** 802.B.1.iii: pro rata to the clearing house's assessment authority over each member. */
function baseAssessments(state: State, survivors: Survivor[], need: Cents): Call {
  const authority = survivors.map((survivor) => survivor.assessable);
  const shares = takeProRata(need, authority);
  return {
    layer: 'assessment',
    clause: '802.B.1.iii',
    readings: assessmentReadings(state, survivors),
    working: {
      template: 'base-assessment',
      amounts: { available: sum(authority), taken: sum(shares), need },
      facts: capsOf(state.rules),
    },
    rows: survivors.map((survivor, i) =>
      memberRow(survivor, shares[i], {
        own: survivor.assessable,
        requirement: survivor.requirement,
      }),
    ),
  };
}

/** 8G802.B.1.iii: pro rata to required deposits, and nobody past its maximum. */
function irsAssessments(state: State, survivors: Survivor[], need: Cents): Call {
  const parties = survivors.map((one) => ({ weight: one.requirement, cap: one.assessable }));
  const shares = splitWithCaps(need, parties);
  const underMaximum = survivors.filter((one, i) => shares[i] !== one.assessable);
  const requirements = sumOf(underMaximum, (one) => one.requirement);
  const atMaximum = sum(shares.filter((share, i) => share === survivors[i]?.assessable));
  return {
    layer: 'assessment',
    clause: '8G802.B.1.iii',
    readings: [...cite('capped-assessments-spread'), ...assessmentReadings(state, survivors)],
    working: {
      template: 'irs-assessment',
      amounts: { need, requirements, spread: sum(shares) - atMaximum },
    },
    rows: survivors.map((one, i) =>
      memberRow(
        one,
        shares[i],
        shares[i] === one.assessable
          ? { maximum: one.assessable }
          : { requirement: one.requirement, room: one.assessable },
      ),
    ),
  };
}
