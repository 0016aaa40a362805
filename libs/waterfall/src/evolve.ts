import { addBusinessDays } from '@clearfall/calendar';
import type {
  Charged,
  DefaultId,
  DefaultOpened,
  Member,
  Parameters,
  Payments,
  Ranked,
  Waterfall,
  WaterfallEvent,
} from '@clearfall/contracts';
import {
  indexById,
  known,
  type OfType,
  withAdded,
  withDefault,
  withEntry,
  withItems,
} from '@clearfall/decider';
import { EMPTY_LEDGER, post } from '@clearfall/ledger';
import { type Cents, min, notBelowZero, timesRoundedDown } from '@clearfall/money';
import { tranchedClasses } from '@clearfall/rulebook';
import { gapOf } from './limits';
import { afterDraws, afterReplenishment } from './replenishment';
import type { ByMember, Fund, OpenDefault, State, Terms } from './state';

type Event<T extends WaterfallEvent['type']> = OfType<WaterfallEvent, T>;

const NOBODY: ByMember = new Map();

export function open({ rules, book: { members } }: Event<'open'>): State {
  const fund = (terms: Terms[]): Fund => ({
    terms,
    periods: [],
    unreplenished: new Map(),
    lastPaid: new Map(),
    withdrawn: new Map(),
    closedOut: new Set(),
  });
  const { parameters } = rules;
  return {
    rules,
    members,
    memberIndex: indexById(members),
    classes: tranchedClasses(rules, members),
    funds: {
      base: fund(members.map((m) => termsFor(parameters, 'base', m, m.baseFund, 0n))),
      irs: fund(members.map((m) => termsFor(parameters, 'irs', m, m.irsFund, m.irsMaxAssessment))),
    },
    defaults: [],
    inDefault: new Set(),
    ledger: EMPTY_LEDGER,
  };
}

export function evolve(state: State, event: WaterfallEvent): State {
  switch (event.type) {
    case 'default-opened':
      return defaultOpened(state, event);
    case 'note-losses':
      return event.losses.reduce(
        (next, { loss, byClass, variationLoss, ...id }) =>
          changeDefault(next, id, (one) => ({
            loss,
            lossByClass: byClass,
            variationLoss,
            unpaidVariation: one.unpaidVariation + variationLoss - one.variationLoss,
            needsTrueUp: one.needsTrueUp || byClass.length > 0,
          })),
        state,
      );
    case 'note-ranks':
      return ranked(state, event.ranked);
    case 'note-reserves':
      return changeDefault(state, { ...event.reserves, waterfall: 'base' }, () => ({
        pendingClasses: event.reserves.pendingClasses,
        reservesInUse: event.reserves.inUse,
        needsTrueUp: true,
      }));
    case 'charged':
      return charged(state, event);
    case 'note-charges':
      return event.charges.reduce(met, state);
    case 'gain-passed':
      return changeDefault(state, event, (one) => ({ met: one.met - event.amount }));
    case 'note-recoveries':
      return event.recoveries.reduce(recovered, state);
    case 'shortfall':
      return changeDefault(state, event, () => ({
        needsTrueUp: false,
        unpaidVariation: event.ofVariation,
      }));
    case 'payment-missed':
      return { ...state, inDefault: withItems(state.inDefault, [event.owner]) };
    case 'replenished':
      return changeFund(state, event.waterfall, (fund) =>
        afterReplenishment(fund, addBusinessDays(event.through, 1)),
      );
    case 'requirements-revised':
      return requirementsRevised(state, event);
    case 'withdrawn':
      return changeFund(state, event.waterfall, (fund) => {
        const { owner, lastPeriod, releaseFrom } = event;
        return { withdrawn: withEntry(fund.withdrawn, owner, { lastPeriod, releaseFrom }) };
      });
    case 'deposits-released': {
      const members = event.rows.map((row) => row.owner);
      return event.waterfalls.reduce(
        (next, waterfall) =>
          changeFund(next, waterfall, (fund) => ({
            closedOut: withItems(fund.closedOut, members),
          })),
        state,
      );
    }
    default:
      return state;
  }
}

/** 802.B.1, 8G802.B.1.iii. Only clearing members are assessed. */
function termsFor(
  parameters: Parameters,
  waterfall: Waterfall,
  member: Member,
  requirement: Cents,
  maxAssessment: Cents,
): Terms {
  if (member.kind !== 'clearing-member') return { requirement, defaultCap: 0n, periodCap: 0n };
  if (waterfall === 'irs') {
    return { requirement, defaultCap: maxAssessment, periodCap: maxAssessment };
  }
  return {
    requirement,
    defaultCap: timesRoundedDown(requirement, parameters.baseAssessmentCap),
    periodCap: timesRoundedDown(requirement, parameters.basePeriodAssessmentCap),
  };
}

function changeFund(state: State, waterfall: Waterfall, change: (f: Fund) => Partial<Fund>): State {
  const fund = state.funds[waterfall];
  return { ...state, funds: { ...state.funds, [waterfall]: { ...fund, ...change(fund) } } };
}

function changeDefault(
  state: State,
  id: DefaultId,
  change: (one: OpenDefault) => Partial<OpenDefault>,
): State {
  return { ...state, defaults: withDefault(state.defaults, id, change) };
}

function defaultOpened(state: State, event: DefaultOpened): State {
  const { periods, terms } = state.funds[event.waterfall];
  const { firstDay, lastDay } = event;
  const period = { firstDay, lastDay, terms: periods[event.period - 1]?.terms ?? terms };
  const opened: OpenDefault = {
    // Spelt out, since V8 is slow to add fields to an object that begins with a spread.
    default: event.default,
    waterfall: event.waterfall,
    period: event.period,
    // Base keeps a period's terms throughout; IRS shares follow the latest (8G802.H).
    terms: event.waterfall === 'base' ? period.terms : terms,
    loss: 0n,
    lossByClass: [],
    variationLoss: 0n,
    unpaidVariation: 0n,
    met: 0n,
    metRecovered: 0n,
    subordinated: NOBODY,
    seniorized: NOBODY,
    drawnByRank: { subordinated: NOBODY, unranked: NOBODY, seniorized: NOBODY },
    pendingClasses: event.pendingClasses,
    reservesInUse: false,
    needsTrueUp: false,
  };
  return {
    ...changeFund(state, event.waterfall, () => ({
      periods: [...periods.slice(0, event.period - 1), period],
    })),
    defaults: [...state.defaults, opened],
    inDefault: withItems(state.inDefault, [event.default]),
  };
}

function ranked(state: State, event: Ranked): State {
  const amounts = (rank: string): [string, Cents][] =>
    event.rows.filter((row) => row.rank === rank).map((row) => [row.owner, row.amount]);
  return changeDefault(state, { default: event.default, waterfall: 'irs' }, (one) => ({
    subordinated: withAdded(one.subordinated, amounts('subordinated')),
    seniorized: withAdded(one.seniorized, amounts('seniorized')),
    needsTrueUp: true,
  }));
}

function charged(before: State, event: Charged): State {
  const { rank, rows } = event;
  const posted = { ...before, ledger: post(before.ledger, 'charged', [event]) };
  const state = changeFund(posted, event.waterfall, (fund) => afterDraws(fund, event));
  if (!rank) return state;
  const amounts = rows.map(({ party, amount }) => [party, amount] as const);
  return changeDefault(state, event, ({ drawnByRank }) => ({
    drawnByRank: { ...drawnByRank, [rank]: withAdded(drawnByRank[rank], amounts) },
  }));
}

/** A haircut meets variation first, and a contribution meets it last. */
function met(state: State, payments: Payments): State {
  const { layer, total } = payments;
  return changeDefault(state, payments, (one) => ({
    met: one.met + total,
    unpaidVariation:
      layer === 'gains-haircut'
        ? notBelowZero(one.unpaidVariation - total)
        : min(one.unpaidVariation, gapOf(state, one) - total),
  }));
}

function recovered(state: State, recovery: Payments): State {
  const { layer, total } = recovery;
  return layer === 'voluntary-contribution' || layer === 'gains-haircut'
    ? changeDefault(state, recovery, (one) => ({ metRecovered: one.metRecovered + total }))
    : { ...state, ledger: post(state.ledger, 'recovered', [recovery]) };
}

function requirementsRevised(state: State, event: Event<'requirements-revised'>): State {
  const revised = new Map(event.rows.map((row) => [row.owner, row]));
  const revise = (terms: readonly Terms[], onlyUp: boolean): Terms[] =>
    state.members.map((member, i) => {
      const before = known(terms[i], 'member');
      const row = revised.get(member.id);
      if (!row) return before;
      const { parameters } = state.rules;
      const after = termsFor(parameters, event.waterfall, member, row.fund, row.maxAssessment);
      const rises = after.requirement + after.periodCap > before.requirement + before.periodCap;
      return rises || !onlyUp ? after : before;
    });
  return changeFund(state, event.waterfall, (fund) => ({
    terms: revise(fund.terms, false),
    periods: fund.periods.map((period, i) =>
      event.raisesLimits && i + 1 === event.during
        ? { ...period, terms: revise(period.terms, true) }
        : period,
    ),
  }));
}
