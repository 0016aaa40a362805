import { BASE_PRODUCT_CLASS, type Layer } from '@clearfall/contracts';
import { claimsByParty, unrecovered } from '@clearfall/ledger';
import { type Cents, splitProRata, sum, sumOf, toFraction } from '@clearfall/money';
import { fundByClass } from '@clearfall/rulebook';
import { CME, resourcesFor, type Survivor } from './limits';
import { type OpenDefault, type State, termsOf } from './state';
import { divide, type TrancheResources } from './tranches';

/** Lists have one entry for each survivor. Tranches are each class's, then the commingled one. */
export interface Undrawn {
  resources: TrancheResources;
  survivors: Survivor[];
  /** What this default has taken, and may hand back. */
  cmePaid: Cents;
  drawn: Cents[];
  assessed: Cents[];
  /** Deposits by survivor and then tranche, and the same by tranche and then survivor. */
  parts: Cents[][];
  columns: Cents[][];
  authority: Cents[];
}

/** A default's need and resources as they would be if it had drawn nothing from them yet. */
export function beforeAnyDraw(state: State, one: OpenDefault, gap: Cents): Undrawn {
  const { cmeContribution, survivors } = resourcesFor(state, one);
  const ids = survivors.map(({ member }) => member.id);
  const paid = (layer: Layer, party: string): Cents =>
    unrecovered(claimsByParty(state.ledger, one, layer).get(party));
  const recovered = (layer: Layer, party: string): Cents =>
    claimsByParty(state.ledger, one, layer).get(party)?.recovered ?? 0n;
  const cmePaid = paid('cme-contribution', CME.party);
  const drawn = ids.map((id) => paid('guaranty-fund', id));
  const assessed = ids.map((id) => paid('assessment', id));
  const authority = survivors.map((survivor, i) => survivor.assessable + (assessed[i] ?? 0n));

  const pending = state.classes.map((name) => one.pendingClasses.includes(name));
  const parts = survivors.map((survivor, i) => {
    const left = survivor.deposit + (drawn[i] ?? 0n);
    const deposit = {
      whole: survivor.requirement,
      left,
      recovered: recovered('guaranty-fund', survivor.member.id),
    };
    return divide(deposit, weightsOf(state, survivor), pending);
  });
  const columns = [...state.classes, 'commingled'].map((_, c) => parts.map((row) => row[c] ?? 0n));
  const required = survivors.map((survivor) =>
    splitProRata(survivor.requirement, weightsOf(state, survivor)),
  );
  const tranches = state.classes.map((_, c) => sumOf(required, (row) => row[c] ?? 0n));
  const sizes = sum(tranches) > 0n ? tranches : tranches.map(() => 1n);

  const contribution = {
    whole: state.rules.parameters.baseContribution,
    left: cmeContribution + cmePaid,
    recovered: recovered('cme-contribution', CME.party),
  };
  const powers = {
    whole: sumOf(ids, (id) => termsOf(state, one.terms, id).defaultCap),
    left: sum(authority),
    recovered: sumOf(ids, (id) => recovered('assessment', id)),
  };
  const need = gap + cmePaid + sum(drawn) + sum(assessed);
  const resources = {
    needs: splitProRata(
      need,
      one.lossByClass.map(({ amount }) => amount),
    ),
    sizes,
    tranches: columns.slice(0, -1).map(sum),
    commingled: sum(columns.at(-1) ?? []),
    segments: divide(contribution, sizes, pending),
    powers: divide(powers, sizes, pending),
    undrawn: {
      segments: cmeContribution,
      tranches: sumOf(survivors, (survivor) => survivor.deposit),
      powers: sumOf(survivors, (survivor) => survivor.assessable),
    },
    pending,
    reservesInUse: one.reservesInUse,
  };
  return { resources, survivors, cmePaid, drawn, assessed, parts, columns, authority };
}

/** 802.A.4: 80% of what is for each class is in that class's tranche, and the rest is commingled. */
function weightsOf({ rules, classes }: State, { member }: Survivor): Cents[] {
  const [share, whole] = toFraction(rules.parameters.trancheShare);
  const byClass =
    member.baseFund > 0n
      ? fundByClass(member, classes)
      : classes.map((name) => (name === BASE_PRODUCT_CLASS ? 1n : 0n));
  return [...byClass.map((amount) => amount * share), sum(byClass) * (whole - share)];
}
