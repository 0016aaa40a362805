// 802.B.1, 802.F, 802.H, 8G802.H: what each layer can still give.
import { CLEARING_HOUSE, type Layer, type Member, type Waterfall } from '@clearfall/contracts';
import { known } from '@clearfall/decider';
import { chargedIn, type Claim, claimsByParty } from '@clearfall/ledger';
import { type Cents, min, notBelowZero, sumOf } from '@clearfall/money';
import { type OpenDefault, runningPeriod, type State, type Terms, termsOf } from './state';

/** A member that one default may draw on. */
export interface Survivor {
  member: Member;
  requirement: Cents;
  /** What its deposit can still give this default. */
  deposit: Cents;
  /** What it can still be assessed, once that deposit is used. */
  assessable: Cents;
}

export interface Resources {
  cmeContribution: Cents;
  survivors: Survivor[];
}

export const CME = { party: CLEARING_HOUSE, owner: undefined };

export function resourcesFor(state: State, one: OpenDefault): Resources {
  const { parameters, readings } = state.rules;
  const fund = state.funds[one.waterfall];
  const standingOf = standingsIn(state, one.waterfall, one.period);
  const drawn = claimsByParty(state.ledger, one, 'guaranty-fund');
  const assessed = claimsByParty(state.ledger, one, 'assessment');

  const survivors: Survivor[] = [];
  state.members.forEach((member, i) => {
    const { id } = member;
    const hasLeft = one.period > (fund.withdrawn.get(id)?.lastPeriod ?? Infinity);
    if (state.inDefault.has(id) || fund.closedOut.has(id) || hasLeft) return;
    const { requirement, defaultCap } = known(one.terms[i], 'member');
    const { held, room, assessable } = standingOf(id, requirement);
    const unused = notBelowZero(requirement - (drawn.get(id)?.charged ?? 0n));
    const deposit = readings.reuseReplenishedDeposits ? held : min(held, unused);
    const underCaps = min(assessable, defaultCap - (assessed.get(id)?.charged ?? 0n));
    const underLimit = room === undefined ? underCaps : min(underCaps, room - deposit);
    survivors.push({ member, requirement, deposit, assessable: notBelowZero(underLimit) });
  });

  const spent = sumOf(defaultsIn(state, one.waterfall, one.period), (other) =>
    chargedIn(state.ledger, other, 'cme-contribution'),
  );
  return { cmeContribution: parameters[`${one.waterfall}Contribution`] - spent, survivors };
}

export interface Standing {
  /** What is in its deposit. */
  held: Cents;
  /** What is left under the period's limit on deposit and assessments together, if one binds. */
  room: Cents | undefined;
  /** What is left under the period's cap on assessments. */
  assessable: Cents;
}

/** A member's standing on a date: under the running period's limits, or else under fresh ones. */
export function standingOn(
  state: State,
  waterfall: Waterfall,
  member: string,
  date: string,
): Standing {
  const fund = state.funds[waterfall];
  const period = runningPeriod(fund, date) ?? fund.periods.length + 1;
  const terms = waterfall === 'base' ? limitsOf(state, waterfall, period) : fund.terms;
  const withdrawn = fund.withdrawn.get(member);
  const released = withdrawn !== undefined && date >= withdrawn.releaseFrom;
  if (released || fund.closedOut.has(member)) return { held: 0n, room: 0n, assessable: 0n };
  return standingsIn(state, waterfall, period)(member, termsOf(state, terms, member).requirement);
}

function standingsIn(
  state: State,
  waterfall: Waterfall,
  period: number,
): (member: string, requirement: Cents) => Standing {
  const { unreplenished } = state.funds[waterfall];
  const limits = limitsOf(state, waterfall, period);
  const defaults = defaultsIn(state, waterfall, period);
  const pages = (layer: Layer): ReadonlyMap<string, Claim>[] =>
    defaults.map((one) => claimsByParty(state.ledger, one, layer)).filter((page) => page.size > 0);
  const [draws, assessments] = [pages('guaranty-fund'), pages('assessment')];

  return (member, requirement) => {
    const limit = termsOf(state, limits, member);
    const assessable = notBelowZero(limit.periodCap - chargedTo(member, assessments));
    let owed = 0n;
    for (const draw of unreplenished.get(member) ?? []) owed += draw.amount;
    const funded = notBelowZero(requirement - owed);
    if (state.rules.readings.replenishmentOutsideCap) {
      return { held: funded, room: undefined, assessable };
    }
    const room = notBelowZero(limit.requirement + assessable - chargedTo(member, draws));
    return { held: min(funded, room), room, assessable };
  };
}

/** A plain loop, since it runs for every survivor of every default in every trial of a sweep. */
function chargedTo(member: string, pages: readonly ReadonlyMap<string, Claim>[]): Cents {
  let charged = 0n;
  for (const page of pages) charged += page.get(member)?.charged ?? 0n;
  return charged;
}

function limitsOf(state: State, waterfall: Waterfall, period: number): readonly Terms[] {
  const fund = state.funds[waterfall];
  return fund.periods[period - 1]?.terms ?? fund.terms;
}

function defaultsIn(state: State, waterfall: Waterfall, period: number): OpenDefault[] {
  return state.defaults.filter((one) => one.waterfall === waterfall && one.period === period);
}

/** What a default still lacks. Negative after a gain that has not been paid back. */
export function gapOf(state: State, one: OpenDefault): Cents {
  const layers = ['cme-contribution', 'guaranty-fund', 'assessment'] as const;
  return one.loss - one.met - sumOf(layers, (layer) => chargedIn(state.ledger, one, layer));
}
