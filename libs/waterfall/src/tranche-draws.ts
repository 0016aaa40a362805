import { BASE_PRODUCT_CLASS, type When } from '@clearfall/contracts';
import { paymentRow } from '@clearfall/ledger';
import { type Cents, notBelowZero, splitProRata, sum, sumOf } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import { charge } from './calls';
import { assessmentReadings, fundReadings, memberRow } from './explanations';
import { CME, gapOf } from './limits';
import type { Deciding, OpenDefault, State } from './state';
import { beforeAnyDraw } from './tranche-resources';
import { type TrancheUse, useTranches } from './tranches';

/**
 * Works out who should have paid what, had the whole Loss been known at once, and charges the
 * difference from what they have paid. That is both the draw and 802.D.2's true-up.
 */
export function drawTranches(decision: Deciding, one: OpenDefault, when: When): void {
  const { state } = decision;
  const gap = notBelowZero(gapOf(state, one));
  const { resources, survivors, cmePaid, drawn, assessed, parts, columns, authority } =
    beforeAnyDraw(state, one, gap);
  const need = sum(resources.needs);
  if (need === 0n) return;
  const use = useTranches(resources);

  const clause = clauseOf(state, resources.needs, use, need > gap);
  const readings = cite('class-attribution', 'final-unless-pending');
  if (one.reservesInUse) readings.push(...cite('reserves-in-use'));
  charge(decision, one, when, {
    layer: 'cme-contribution',
    clause,
    readings,
    working: {
      template: 'tranche-cme',
      amounts: { need, share: use.cmeContribution, available: sum(resources.segments) },
    },
    rows: [paymentRow(CME, use.cmeContribution - cmePaid, { before: cmePaid })],
  });

  const taken = [...use.tranches, use.commingled];
  const shares = columns.map((column, c) => splitProRata(taken[c] ?? 0n, column));
  const byTranche = (name: string, amounts: Cents[]): Record<string, Cents> =>
    Object.fromEntries(amounts.map((amount, c) => [`${name}${c}`, amount]));
  charge(decision, one, when, {
    layer: 'guaranty-fund',
    clause,
    readings: [...readings, ...fundReadings(state)],
    working: {
      template: 'tranche-deposits',
      amounts: { ...byTranche('available', columns.map(sum)), ...byTranche('taken', taken) },
      facts: Object.fromEntries([...state.classes, 'commingled'].map((n, c) => [`tranche${c}`, n])),
    },
    rows: survivors.map((survivor, i) => {
      const before = drawn[i] ?? 0n;
      const share = sumOf(shares, (column) => column[i] ?? 0n);
      return memberRow(survivor, share - before, { ...byTranche('own', parts[i] ?? []), before });
    }),
  });

  const calls = splitProRata(use.assessments, authority);
  charge(decision, one, when, {
    layer: 'assessment',
    clause,
    readings: [...readings, ...assessmentReadings(state, survivors)],
    working: {
      template: 'tranche-assessment',
      amounts: { available: sum(authority), taken: use.assessments },
    },
    rows: survivors.map((survivor, i) => {
      const before = assessed[i] ?? 0n;
      return memberRow(survivor, (calls[i] ?? 0n) - before, { own: authority[i] ?? 0n, before });
    }),
  });
}

function clauseOf(state: State, needs: readonly Cents[], use: TrancheUse, trueUp: boolean): string {
  const inBase = (needs[state.classes.indexOf(BASE_PRODUCT_CLASS)] ?? 0n) > 0n;
  const clause = use.apportioned ? '802.B.4' : inBase ? '802.B.1' : '802.B.3';
  return trueUp ? `${clause}, 802.D.2` : clause;
}
