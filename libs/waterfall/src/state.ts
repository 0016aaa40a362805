import type {
  DefaultId,
  DepositRank,
  LossDetermined,
  Member,
  Rules,
  Waterfall,
  WaterfallCommand,
  WaterfallEvent,
} from '@clearfall/contracts';
import { type Decision, known, type OfType, sameDefault } from '@clearfall/decider';
import type { Ledger } from '@clearfall/ledger';
import type { Cents } from '@clearfall/money';

export type ByMember = ReadonlyMap<string, Cents>;

/** What one member is bound to in one waterfall. */
export interface Terms {
  requirement: Cents;
  /** The most assessed for one default, and in one cooling-off period. */
  defaultCap: Cents;
  periodCap: Cents;
}

export interface Period {
  firstDay: string;
  lastDay: string;
  /** 802.H: as at its start. One for each member. */
  terms: readonly Terms[];
}

export interface Draw {
  /** The day on which it is to be made good. */
  date: string;
  amount: Cents;
}

export interface Fund {
  /** Today's. One for each member. */
  terms: readonly Terms[];
  periods: readonly Period[];
  /** Oldest first. */
  unreplenished: ReadonlyMap<string, readonly Draw[]>;
  /** The day on which each member's latest assessment or replenishment fell due. */
  lastPaid: ReadonlyMap<string, string>;
  withdrawn: ReadonlyMap<string, { lastPeriod: number; releaseFrom: string }>;
  /** Members whose deposits were netted in a close-out. */
  closedOut: ReadonlySet<string>;
}

export interface OpenDefault extends DefaultId {
  period: number;
  /** As at the time of the default. */
  terms: readonly Terms[];
  loss: Cents;
  lossByClass: LossDetermined['byClass'];
  /** Its variation and permitted liquidation payments so far, and those that nothing has met. */
  variationLoss: Cents;
  unpaidVariation: Cents;
  /** What contributions and haircuts have met, net, and how much of that has been recovered. */
  met: Cents;
  metRecovered: Cents;
  subordinated: ByMember;
  seniorized: ByMember;
  drawnByRank: Record<DepositRank, ByMember>;
  pendingClasses: readonly string[];
  reservesInUse: boolean;
  /** Something has arrived that the draws so far did not know (802.D.2). */
  needsTrueUp: boolean;
}

export interface State {
  rules: Rules;
  members: readonly Member[];
  memberIndex: ReadonlyMap<string, number>;
  /** Empty where the Base fund is a single fund. */
  classes: readonly string[];
  funds: Record<Waterfall, Fund>;
  /** In the order declared. */
  defaults: readonly OpenDefault[];
  inDefault: ReadonlySet<string>;
  ledger: Ledger;
}

export type Deciding = Decision<State, WaterfallEvent>;
export type Command<T extends WaterfallCommand['type']> = OfType<WaterfallCommand, T>;

export function defaultOf(state: State, id: DefaultId): OpenDefault {
  return known(
    state.defaults.find((one) => sameDefault(one, id)),
    'default',
  );
}

export function termsOf(state: State, terms: readonly Terms[], member: string): Terms {
  return known(terms[state.memberIndex.get(member) ?? -1], 'member');
}

/** The number of the cooling-off period that is running on a date, if one is. */
export function runningPeriod(fund: Fund, date: string): number | undefined {
  const latest = fund.periods.at(-1);
  return latest && date <= latest.lastDay ? fund.periods.length : undefined;
}
