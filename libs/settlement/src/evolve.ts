import type {
  Account,
  Charged,
  ClosedOut,
  Declared,
  Ported,
  Rules,
  SettlementEvent,
  Waterfall,
  When,
} from '@clearfall/contracts';
import {
  defaultId,
  groupBy,
  indexById,
  known,
  type OfType,
  withAdded,
  withEntry,
  withItems,
  without,
} from '@clearfall/decider';
import { EMPTY_LEDGER, post } from '@clearfall/ledger';
import { type Cents, inIdOrder } from '@clearfall/money';
import { poolOf, portedAccount, tranchedClasses } from '@clearfall/rulebook';
import { afterChanges, lineOf } from './lines';
import { accountAt, cycleOf, type Haircuts, indexOf, type Pool, type State } from './state';
import { openingValue } from './valuers';

export function open({ rules, book }: OfType<SettlementEvent, 'open'>): State {
  const haircuts: Haircuts = {
    days: rules.parameters.haircutDays,
    window: undefined,
    daysUsedByPeriod: new Map(),
    closedTo: new Set(),
  };
  return {
    rules,
    members: new Set(book.members.map(({ id }) => id)),
    classes: tranchedClasses(rules, book.members),
    accounts: book.accounts,
    accountIndex: indexById(book.accounts),
    pools: poolsOf(book.accounts, rules),
    contracts: book.contracts,
    contractIndex: indexById(book.contracts),
    lines: book.holdings.map(lineOf),
    values: book.contracts.map(openingValue),
    rates: book.rates,
    swapMarket: book.swapMarket,
    defaults: [],
    inDefault: new Set(),
    cycle: undefined,
    haircuts: { base: haircuts, irs: haircuts },
    ledger: EMPTY_LEDGER,
    mayElectFrom: new Map(),
    closedOut: new Set(),
    bankrupt: new Set(),
  };
}

export function evolve(state: State, event: SettlementEvent): State {
  switch (event.type) {
    case 'note-quiet-cycle':
      return startCycle(state, event.when, []);
    case 'marked': {
      const { values, rates, swapMarket } = event;
      return { ...startCycle(state, event.when, event.variation), values, rates, swapMarket };
    }
    case 'note-defaults':
      return event.defaults.reduce(declared, state);
    case 'note-porting':
      return ported(state, event.ported);
    case 'note-positions':
      return { ...state, lines: afterChanges(state, event.ended, event.taken) };
    case 'charged':
      return charged(state, event);
    case 'note-recoveries':
      return { ...state, ledger: post(state.ledger, 'recovered', event.recoveries) };
    case 'haircut-days-set':
      return changeHaircuts(state, event.waterfall, { days: event.days });
    case 'window-set':
      return changeHaircuts(state, event.waterfall, { window: event });
    case 'window-closed':
      return windowClosed(state, event.waterfall);
    case 'past-due-noticed':
      return state.mayElectFrom.has(event.owner)
        ? state
        : {
            ...state,
            mayElectFrom: withEntry(state.mayElectFrom, event.owner, event.mayElectFrom),
          };
    case 'closed-out':
      return closedOut(state, event);
    default:
      return state;
  }
}

function poolsOf(accounts: readonly Account[], rules: Rules): State['pools'] {
  const inWaterfall = (waterfall: Waterfall): Pool[] => {
    const indexes = [...accounts.keys()].filter((i) => accounts[i]?.waterfall === waterfall);
    const groups = groupBy(indexes, (i) => poolOf(known(accounts[i], 'account'), rules));
    return inIdOrder(groups, ([id]) => id).map(([id, pooled]) => ({
      id,
      member: known(accounts[pooled[0] ?? -1], 'account').member,
      accounts: pooled,
    }));
  };
  return { base: inWaterfall('base'), irs: inWaterfall('irs') };
}

function startCycle(state: State, when: When, variation: readonly Cents[]): State {
  return {
    ...state,
    cycle: { when, variation, booked: state.inDefault, cuts: new Map(), valued: [] },
  };
}

function declared(state: State, event: Declared): State {
  const cycle = cycleOf(state);
  const indexes = event.accounts.map(({ index }) => index);
  return {
    ...state,
    defaults: event.first ? [...state.defaults, defaultId(event)] : state.defaults,
    inDefault: withItems(state.inDefault, indexes),
    // A member that fails to pay during a cycle settles that cycle's variation as a survivor.
    cycle:
      event.cause === 'declared' ? { ...cycle, booked: withItems(cycle.booked, indexes) } : cycle,
  };
}

function ported(state: State, event: Ported): State {
  const accounts = [...state.accounts];
  for (const row of event.accounts) {
    accounts[row.index] = portedAccount(accountAt(state, row.index), row);
  }
  const inDefault = without(
    state.inDefault,
    event.accounts.map(({ index }) => index),
  );
  return { ...state, accounts, pools: poolsOf(accounts, state.rules), inDefault };
}

function charged(before: State, event: Charged): State {
  const state = { ...before, ledger: post(before.ledger, 'charged', [event]) };
  if (event.layer !== 'gains-haircut' || event.total < 0n) return state;
  const cycle = cycleOf(state);
  const cuts = event.rows.map(({ party, amount }) => [indexOf(state, party), amount] as const);
  return { ...state, cycle: { ...cycle, cuts: withAdded(cycle.cuts, cuts) } };
}

function closedOut(state: State, { member, cause, waterfalls }: ClosedOut): State {
  if (member) return { ...state, closedOut: withItems(state.closedOut, [member]) };
  if (cause === 'bankruptcy') return { ...state, bankrupt: withItems(state.bankrupt, waterfalls) };
  const cycle = cycleOf(state);
  return { ...state, cycle: { ...cycle, valued: [...cycle.valued, ...waterfalls] } };
}

function changeHaircuts(state: State, waterfall: Waterfall, change: Partial<Haircuts>): State {
  const haircuts = { ...state.haircuts, [waterfall]: { ...state.haircuts[waterfall], ...change } };
  return { ...state, haircuts };
}

function windowClosed(state: State, waterfall: Waterfall): State {
  const { window, daysUsedByPeriod: used } = state.haircuts[waterfall];
  const { period, days } = known(window, 'window');
  return changeHaircuts(state, waterfall, {
    window: undefined,
    daysUsedByPeriod: withEntry(used, period, (used.get(period) ?? 0) + days),
    closedTo: new Set(state.defaults.map((one) => one.default)),
  });
}
