// 802.B.1, 802.B.3 and 802.B.4 as they stood before 24-513: how much each class's resources give.
import { type Cents, min, splitProRata, sum, takeProRata } from '@clearfall/money';

/** Each list has one entry for each product class. */
export interface TrancheResources {
  needs: readonly Cents[];
  tranches: readonly Cents[];
  commingled: Cents;
  cmeContribution: Cents;
  assessmentPowers: Cents;
  pending: readonly boolean[];
  /** 802.C */
  reservesInUse: boolean;
}

export interface TrancheUse {
  /** Whether the losses are in several classes, so that 802.B.4 applies. */
  apportioned: boolean;
  cmeContribution: Cents;
  tranches: Cents[];
  commingled: Cents;
  assessments: Cents;
}

export function useTranches(resources: TrancheResources): TrancheUse {
  const { pending, reservesInUse } = resources;
  const needs = [...resources.needs];
  const sizes = sum(resources.tranches) > 0n ? resources.tranches : needs.map(() => 1n);
  const segments = splitProRata(resources.cmeContribution, sizes);
  const tranches = [...resources.tranches];
  const powers = splitProRata(resources.assessmentPowers, sizes);
  let commingled = resources.commingled;

  /** Meets some classes' needs pro rata, and returns what that took. */
  const meet = (funds: Cents, takes: (productClass: number) => boolean): Cents => {
    const met = takeProRata(funds, only(needs, takes));
    subtract(needs, met);
    return sum(met);
  };
  const own = (left: Cents[]): void => {
    const used = left.map((amount, i) => min(amount, needs[i] ?? 0n));
    subtract(left, used);
    subtract(needs, used);
  };
  // 802.B.4.v: a pending class keeps its own, and its part of what the others have left.
  const others = (left: Cents[], opened: boolean): void => {
    const reserved = (i: number): boolean => !opened && pending[i] === true;
    const free = only(left, (i) => !reserved(i));
    const kept = (sum(free) * sum(only(sizes, reserved))) / sum(sizes);
    const first = meet(sum(free) - kept, (i) => !reserved(i));
    const used = first + meet(sum(free) - first, reserved);
    subtract(left, splitProRata(used, free));
  };

  const apportioned = needs.filter((need, i) => need > 0n || pending[i]).length > 1;
  own(segments);
  if (!apportioned) others(segments, true);
  own(tranches);
  commingled -= meet(commingled, () => true);
  if (!apportioned) others(tranches, true);
  own(powers);
  others(segments, reservesInUse);
  others(tranches, reservesInUse);
  others(powers, false);

  return {
    apportioned,
    cmeContribution: resources.cmeContribution - sum(segments),
    tranches: resources.tranches.map((size, i) => size - (tranches[i] ?? 0n)),
    commingled: resources.commingled - commingled,
    assessments: resources.assessmentPowers - sum(powers),
  };
}

function only(amounts: readonly Cents[], keep: (index: number) => boolean): Cents[] {
  return amounts.map((amount, i) => (keep(i) ? amount : 0n));
}

function subtract(from: Cents[], amounts: readonly Cents[]): void {
  amounts.forEach((amount, i) => (from[i] = (from[i] ?? 0n) - amount));
}
