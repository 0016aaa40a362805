import type {
  Account,
  Contract,
  DefaultId,
  Holdings,
  Rates,
  Rules,
  SettlementCommand,
  SettlementEvent,
  SwapMarket,
  Waterfall,
  When,
  WindowSet,
} from '@clearfall/contracts';
import { type Decision, known, type OfType } from '@clearfall/decider';
import type { Ledger } from '@clearfall/ledger';
import type { Cents } from '@clearfall/money';

/** One contract's positions, with the same quantities in a form that is quick to mark. */
export interface Line {
  holdings: Holdings;
  quantities: BigInt64Array;
  largest: bigint;
}

/** Accounts whose variation is netted into one collect or pay. */
export interface Pool {
  id: string;
  member: string;
  accounts: readonly number[];
}

export interface Haircuts {
  /** The length that the committee has set. */
  days: number;
  window: WindowSet | undefined;
  daysUsedByPeriod: ReadonlyMap<number, number>;
  /** Members whose default came before a window closed. */
  closedTo: ReadonlySet<string>;
}

/** What belongs to the cycle under way. Accounts are indexes. */
export interface CycleSoFar {
  when: When;
  /** Empty when nothing moved. */
  variation: readonly Cents[];
  /** Accounts whose variation is booked against a default, and so neither collect nor pay. */
  booked: ReadonlySet<number>;
  cuts: ReadonlyMap<number, Cents>;
  /** Waterfalls that have ended in this cycle, and whose variation is in a close-out value. */
  valued: readonly Waterfall[];
}

export interface State {
  rules: Rules;
  members: ReadonlySet<string>;
  classes: readonly string[];
  accounts: readonly Account[];
  accountIndex: ReadonlyMap<string, number>;
  pools: Record<Waterfall, readonly Pool[]>;
  contracts: readonly Contract[];
  contractIndex: ReadonlyMap<string, number>;
  lines: readonly Line[];
  /** One unit of each contract, in its own currency. */
  values: readonly Cents[];
  rates: Rates;
  swapMarket: SwapMarket | undefined;
  defaults: readonly DefaultId[];
  inDefault: ReadonlySet<number>;
  cycle: CycleSoFar | undefined;
  haircuts: Record<Waterfall, Haircuts>;
  ledger: Ledger;
  mayElectFrom: ReadonlyMap<string, string>;
  /** Members, and whole waterfalls, that Rule 818 has closed out. */
  closedOut: ReadonlySet<string>;
  bankrupt: ReadonlySet<Waterfall>;
}

export type Deciding = Decision<State, SettlementEvent>;
export type Command<T extends SettlementCommand['type']> = OfType<SettlementCommand, T>;

export function cycleOf(state: State): CycleSoFar {
  return known(state.cycle, 'cycle');
}

export function indexOf(state: State, account: string): number {
  return known(state.accountIndex.get(account), 'account');
}

export function accountAt(state: State, index: number): Account {
  return known(state.accounts[index], 'account');
}

export function isInDefault(state: State, member: string): boolean {
  return state.defaults.some((one) => one.default === member);
}
