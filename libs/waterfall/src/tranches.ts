// 802.B.1, 802.B.3 and 802.B.4 as they stood before 24-513: how much each class's resources give.
import {
  type Cents,
  max,
  min,
  notBelowZero,
  splitProRata,
  sum,
  takeProRata,
} from '@clearfall/money';

type Resource = 'segments' | 'tranches' | 'powers';

/** Each list has one entry for each product class. */
export interface TrancheResources {
  needs: readonly Cents[];
  /** Each tranche as it is required, and as it stands. */
  sizes: readonly Cents[];
  tranches: readonly Cents[];
  commingled: Cents;
  segments: readonly Cents[];
  powers: readonly Cents[];
  /** What is there now, apart from what this default has drawn and might hand back. */
  undrawn: Record<Resource, Cents>;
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
  const { sizes, undrawn, pending, reservesInUse } = resources;
  const needs = [...resources.needs];
  const segments = [...resources.segments];
  const tranches = [...resources.tranches];
  const powers = [...resources.powers];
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
  const others = (resource: Resource, opened: boolean): void => {
    const left = { segments, tranches, powers }[resource];
    const reserved = (i: number): boolean => !opened && pending[i] === true;
    const free = only(left, (i) => !reserved(i));
    const part = (sum(free) * sum(only(sizes, reserved))) / sum(sizes);
    // Once another default has taken that part, this one does not hand back its draws to renew it.
    const spare = notBelowZero(undrawn[resource] - sum(only(left, reserved)));
    const kept = min(part, spare + sum(only(needs, reserved)));
    const first = meet(sum(free) - kept, (i) => !reserved(i));
    const used = first + meet(sum(free) - first, reserved);
    subtract(left, splitProRata(used, free));
  };

  const apportioned = needs.filter((need, i) => need > 0n || pending[i]).length > 1;
  own(segments);
  if (!apportioned) others('segments', true);
  own(tranches);
  commingled -= meet(commingled, () => true);
  if (!apportioned) others('tranches', true);
  own(powers);
  others('segments', reservesInUse);
  others('tranches', reservesInUse);
  others('powers', false);

  return {
    apportioned,
    cmeContribution: sum(resources.segments) - sum(segments),
    tranches: resources.tranches.map((size, i) => size - (tranches[i] ?? 0n)),
    commingled: resources.commingled - commingled,
    assessments: sum(resources.powers) - sum(powers),
  };
}

/**
 * Divides what is left of a resource into its parts. What other defaults have taken comes out of
 * the pending classes' parts first, and what has been recovered out of the others, so that neither
 * makes this default hand back what it has rightly drawn.
 */
export function divide(
  { whole, left, recovered }: { whole: Cents; left: Cents; recovered: Cents },
  weights: readonly Cents[],
  pending: readonly boolean[],
): Cents[] {
  if (!pending.includes(true)) return splitProRata(left, weights);
  const parts = splitProRata(max(whole, left + recovered), weights);
  const remove = (amount: Cents, pendingFirst: boolean): void => {
    const first = takeProRata(
      amount,
      only(parts, (i) => (pending[i] === true) === pendingFirst),
    );
    subtract(parts, first);
    subtract(parts, takeProRata(amount - sum(first), parts));
  };
  remove(recovered, false);
  remove(sum(parts) - left, true);
  return parts;
}

function only(amounts: readonly Cents[], keep: (index: number) => boolean): Cents[] {
  return amounts.map((amount, i) => (keep(i) ? amount : 0n));
}

function subtract(from: Cents[], amounts: readonly Cents[]): void {
  amounts.forEach((amount, i) => (from[i] = (from[i] ?? 0n) - amount));
}
