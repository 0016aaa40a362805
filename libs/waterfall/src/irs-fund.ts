// 8G802.B.1.ii: subordinated amounts, then the unranked rest, then seniorized amounts.
import type { DepositRank, When } from '@clearfall/contracts';
import { type Claim, claimsByParty, unrecovered } from '@clearfall/ledger';
import { type Cents, min, notBelowZero, sum, sumOf, takeProRata } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import { type Call, charge } from './calls';
import { fundReadings, memberRow } from './explanations';
import { resourcesFor, type Survivor } from './limits';
import type { Deciding, OpenDefault, State } from './state';

export const RANKS = ['subordinated', 'unranked', 'seniorized'] as const;
const CLAUSES = {
  subordinated: '8G802.B.1.ii(a)',
  unranked: '8G802.B.1.ii(b)',
  seniorized: '8G802.B.1.ii(c)',
};

type ByRank = Record<DepositRank, Cents>;

export function rankedDraws(
  state: State,
  one: OpenDefault,
  survivors: Survivor[],
  need: Cents,
): Call[] {
  const claims = claimsByParty(state.ledger, one, 'guaranty-fund');
  const groups = survivors.map(({ member, deposit }) =>
    groupsOf(one, member.id, deposit, claims.get(member.id)?.charged ?? 0n),
  );
  return allocate(need, groups).map(({ rank, inGroup, shares, need }) => ({
    layer: 'guaranty-fund',
    rank,
    clause: CLAUSES[rank],
    readings: fundReadings(state),
    working: {
      template: 'ranked-deposits',
      amounts: { available: sum(inGroup), taken: sum(shares), need },
      facts: { rank },
    },
    rows: survivors.map((survivor, i) => memberRow(survivor, shares[i], { own: inGroup[i] ?? 0n })),
  }));
}

/** Ranks that arrive late: the survivors' draws are redone as if all had been known at once. */
export function redoRankedDraws(decision: Deciding, one: OpenDefault, when: When): void {
  const { state } = decision;
  const claims = claimsByParty(state.ledger, one, 'guaranty-fund');
  const { survivors } = resourcesFor(state, one);
  const standing = survivors.map(({ member }) => unrecoveredByRank(one, claims.get(member.id)));
  const groups = survivors.map(({ member, deposit }) => {
    const claim = claims.get(member.id);
    return groupsOf(one, member.id, deposit + unrecovered(claim), claim?.recovered ?? 0n);
  });
  const total = sumOf(survivors, ({ member }) => unrecovered(claims.get(member.id)));

  const calls = allocate(total, groups).map(({ rank, inGroup, shares }): Call => {
    const rows = survivors.map((survivor, i) => {
      const [share, before] = [shares[i] ?? 0n, standing[i]?.[rank] ?? 0n];
      return memberRow(survivor, share - before, { own: inGroup[i] ?? 0n, share, before });
    });
    const amounts = { available: sum(inGroup), taken: sum(shares) };
    const working = { template: 'ranks-redone', amounts, facts: { rank } };
    const readings = cite('late-ranks', 'rounding');
    return { layer: 'guaranty-fund', rank, clause: CLAUSES[rank], readings, working, rows };
  });
  // Draws go before paybacks, so that money which only changes group is not owed again.
  for (const drawing of [true, false]) {
    for (const call of calls) {
      const rows = call.rows.filter((row) => row.amount > 0n === drawing);
      charge(decision, one, when, { ...call, rows });
    }
  }
}

/** A recovery is taken to have repaid the groups that were drawn first. */
export function unrecoveredByRank(one: OpenDefault, claim: Claim | undefined): ByRank {
  const left = { subordinated: 0n, unranked: 0n, seniorized: 0n };
  let rest = unrecovered(claim);
  for (const rank of RANKS.toReversed()) {
    left[rank] = min(rest, (claim && one.drawnByRank[rank].get(claim.party)) ?? 0n);
    rest -= left[rank];
  }
  return left;
}

function groupsOf(one: OpenDefault, member: string, available: Cents, drawn: Cents): ByRank {
  const subordinated = min(available, notBelowZero((one.subordinated.get(member) ?? 0n) - drawn));
  const seniorized = min(available - subordinated, one.seniorized.get(member) ?? 0n);
  return { subordinated, unranked: available - subordinated - seniorized, seniorized };
}

function allocate(
  total: Cents,
  groups: ByRank[],
): { rank: DepositRank; need: Cents; inGroup: Cents[]; shares: Cents[] }[] {
  let rest = total;
  return RANKS.map((rank) => {
    const need = rest;
    const inGroup = groups.map((group) => group[rank]);
    const shares = takeProRata(need, inGroup);
    rest -= sum(shares);
    return { rank, need, inGroup, shares };
  });
}
