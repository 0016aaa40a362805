import type {
  Account,
  Contract,
  CustomerFill,
  Declared,
  DefaultId,
  DefaultManagementCommand,
  DefaultManagementEvent,
  LossDetermined,
  Member,
  Rules,
  Waterfall,
} from '@clearfall/contracts';
import { type Decision, known, type OfType, reject, sameDefault } from '@clearfall/decider';
import type { Ledger } from '@clearfall/ledger';
import type { Cents } from '@clearfall/money';

/** Amounts by product class, by pool or by id. */
export type Amounts = ReadonlyMap<string, Cents>;

export interface AccountInDefault {
  /** With the collateral that is here to meet its pool's loss. */
  account: Account;
  losses: Amounts;
  /** Its positions have gone to another member, and only its losses remain. */
  ported: boolean;
}

export interface ManagedDefault extends DefaultId {
  /** The members, with their requirements at the time of the default. */
  members: ReadonlyMap<string, Member>;
  cause: Declared['cause'];
  /** The cycle of the default. */
  cycle: number;
  deposit: Cents;
  proceeds: Cents;
  accounts: ReadonlyMap<string, AccountInDefault>;
  /** A missed assessment or pay: a house loss that belongs to no account. */
  unpaid: Amounts;
  /** Customers' surplus moved into a pool, or out of it. */
  transfers: Amounts;
  variationLoss: Cents;
  determined: LossDetermined | undefined;
  pendingClasses: readonly string[];
  reservesInUse: boolean;
}

export interface State {
  rules: Rules;
  classes: readonly string[];
  members: ReadonlyMap<string, Member>;
  /** Members that have, or once had, a deposit in each waterfall. */
  depositors: Record<Waterfall, ReadonlySet<string>>;
  closedOut: Record<Waterfall, ReadonlySet<string>>;
  withdrawn: Record<Waterfall, ReadonlySet<string>>;
  accounts: readonly Account[];
  accountIndex: ReadonlyMap<string, number>;
  accountsByMember: ReadonlyMap<string, readonly Account[]>;
  contracts: ReadonlyMap<string, Contract>;
  /** In the order declared. */
  defaults: readonly ManagedDefault[];
  /** What the defaulters' and their customers' collateral has paid. */
  ledger: Ledger;
  /** What is left of one cycle's liquidation limits. */
  limits: { cycle: number } & Record<Waterfall, Cents>;
  bondSold: Amounts;
  fills: readonly CustomerFill[];
}

export type Deciding = Decision<State, DefaultManagementEvent>;
export type Command<T extends DefaultManagementCommand['type']> = OfType<
  DefaultManagementCommand,
  T
>;

export function accountOf(state: State, id: string): Account {
  return known(state.accounts[state.accountIndex.get(id) ?? -1], 'account');
}

export function accountsOf(state: State, member: string, waterfall: Waterfall): Account[] {
  return (state.accountsByMember.get(member) ?? []).filter((one) => one.waterfall === waterfall);
}

export function clearsIn(state: State, member: string, waterfall: Waterfall): boolean {
  if (state.closedOut[waterfall].has(member)) return false;
  const accounts = state.accountsByMember.get(member) ?? [];
  return state.depositors[waterfall].has(member) || accounts.some((a) => a.waterfall === waterfall);
}

/** A member that has withdrawn still answers for its period's defaults, but clears nothing new. */
export function takesPositionsIn(state: State, member: string, waterfall: Waterfall): boolean {
  return clearsIn(state, member, waterfall) && !state.withdrawn[waterfall].has(member);
}

export function isInDefault(state: State, member: string): boolean {
  return state.defaults.some((one) => one.default === member);
}

export function findDefault(state: State, id: DefaultId): ManagedDefault | undefined {
  return state.defaults.find((one) => sameDefault(one, id));
}

export function defaultHolding(state: State, id: string): ManagedDefault | undefined {
  const { member, waterfall } = accountOf(state, id);
  const one = findDefault(state, { default: member, waterfall });
  return one?.accounts.has(id) ? one : undefined;
}

/** The default that an instruction names, which must have been declared. */
export function requireDefault(
  state: State,
  instruction: { at: number; default: string },
  waterfall: Waterfall,
  clause: string,
): ManagedDefault {
  return (
    findDefault(state, { default: instruction.default, waterfall }) ??
    reject(instruction, clause, `${instruction.default} is not in default in ${waterfall}`)
  );
}

export function requireInDefault(
  state: State,
  instruction: { at: number },
  account: string,
  clause: string,
): ManagedDefault {
  return (
    defaultHolding(state, account) ??
    reject(instruction, clause, `the account ${account} is not in default`)
  );
}
