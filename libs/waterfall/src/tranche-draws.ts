import { BASE_PRODUCT_CLASS, type Layer, type When } from '@clearfall/contracts';
import { claimsByParty, paymentRow, unrecovered } from '@clearfall/ledger';
import { type Cents, notBelowZero, splitProRata, sum, sumOf, toFraction } from '@clearfall/money';
import { cite, fundByClass } from '@clearfall/rulebook';
import { charge } from './calls';
import { assessmentReadings, fundReadings, memberRow } from './explanations';
import { CME, gapOf, resourcesFor, type Survivor } from './limits';
import type { Deciding, OpenDefault, State } from './state';
import { type TrancheUse, useTranches } from './tranches';

/**
 * Works out who should have paid what, had the whole Loss been known at once, and charges the
 * difference from what they have paid. That is both the draw and 802.D.2's true-up.
 */
export function drawTranches(decision: Deciding, one: OpenDefault, when: When): void {
  const { state } = decision;
  const gap = notBelowZero(gapOf(state, one));
  const { cmeContribution, survivors } = resourcesFor(state, one);
  const paid = (layer: Layer, party: string): Cents =>
    unrecovered(claimsByParty(state.ledger, one, layer).get(party));
  const cmePaid = paid('cme-contribution', CME.party);
  const drawn = survivors.map(({ member }) => paid('guaranty-fund', member.id));
  const assessed = survivors.map(({ member }) => paid('assessment', member.id));
  const need = gap + cmePaid + sum(drawn) + sum(assessed);
  if (need === 0n) return;

  // One column for each class's tranche, and a last one for the commingled tranche.
  const parts = survivors.map((s, i) => inTranches(state, s, s.deposit + (drawn[i] ?? 0n)));
  const columns = [...state.classes, 'commingled'].map((_, c) => parts.map((row) => row[c] ?? 0n));
  const sizes = columns.map(sum);
  const authority = survivors.map((s, i) => s.assessable + (assessed[i] ?? 0n));
  const needs = splitProRata(
    need,
    one.lossByClass.map(({ amount }) => amount),
  );
  const use = useTranches({
    needs,
    tranches: sizes.slice(0, -1),
    commingled: sizes.at(-1) ?? 0n,
    cmeContribution: cmeContribution + cmePaid,
    assessmentPowers: sum(authority),
    pending: state.classes.map((name) => one.pendingClasses.includes(name)),
    reservesInUse: one.reservesInUse,
  });

  const clause = clauseOf(state, needs, use, need > gap);
  const readings = cite('class-attribution', 'final-unless-pending');
  if (one.reservesInUse) readings.push(...cite('reserves-in-use'));
  charge(decision, one, when, {
    layer: 'cme-contribution',
    clause,
    readings,
    working: {
      template: 'tranche-cme',
      amounts: { need, share: use.cmeContribution, available: cmeContribution + cmePaid },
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
      amounts: { ...byTranche('available', sizes), ...byTranche('taken', taken) },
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

/** 802.A.4: 80% of what is for each class is in that class's tranche, and the rest is commingled. */
function inTranches({ rules, classes }: State, { member }: Survivor, deposit: Cents): Cents[] {
  const [share, whole] = toFraction(rules.parameters.trancheShare);
  const byClass =
    member.baseFund > 0n
      ? fundByClass(member, classes)
      : classes.map((name) => (name === BASE_PRODUCT_CLASS ? 1n : 0n));
  const weights = [...byClass.map((amount) => amount * share), sum(byClass) * (whole - share)];
  return splitProRata(deposit, weights);
}

function clauseOf(state: State, needs: Cents[], use: TrancheUse, trueUp: boolean): string {
  const inBase = (needs[state.classes.indexOf(BASE_PRODUCT_CLASS)] ?? 0n) > 0n;
  const clause = use.apportioned ? '802.B.4' : inBase ? '802.B.1' : '802.B.3';
  return trueUp ? `${clause}, 802.D.2` : clause;
}
