// 802.A.2: each pool's collateral meets that pool's loss, and no other's.
import { groupBy, known, reject, totalsBy } from '@clearfall/decider';
import { type Cents, inIdOrder, min, notBelowZero, sum, sumOf } from '@clearfall/money';
import { cite, collateralOf, poolOf } from '@clearfall/rulebook';
import {
  type AccountInDefault,
  accountOf,
  type Amounts,
  type Command,
  type Deciding,
  type ManagedDefault,
  requireInDefault,
  type State,
} from './state';

export interface Pool {
  id: string;
  accounts: readonly AccountInDefault[];
  lossByClass: Amounts;
  /** Negative for a net gain. */
  loss: Cents;
  bond: Cents;
  collateral: Cents;
}

export function poolsOf(state: State, one: ManagedDefault): { house: Pool; customers: Pool[] } {
  const groups = groupBy(one.accounts.values(), ({ account }) => poolOf(account, state.rules));
  const pool = (id: string, unpaid: Iterable<[string, Cents]> = []): Pool => {
    const accounts = groups.get(id) ?? [];
    const lossByClass = totalsBy([...unpaid, ...accounts.flatMap(({ losses }) => [...losses])]);
    const held = sumOf(accounts, ({ account }) => collateralOf(account));
    // A surplus that has moved out may have been gains, as well as collateral.
    const collateral = held + (one.transfers.get(id) ?? 0n);
    return {
      id,
      accounts,
      lossByClass,
      loss: sum(lossByClass.values()) + notBelowZero(-collateral),
      bond: sumOf(accounts, ({ account }) => account.performanceBond),
      collateral: notBelowZero(collateral),
    };
  };
  const house = `${one.default}/house`;
  const customers = inIdOrder(groups.keys(), (id) => id).filter((id) => id !== house);
  return { house: pool(house, one.unpaid), customers: customers.map((id) => pool(id)) };
}

export function poolHolding(state: State, one: ManagedDefault, account: string): Pool {
  const id = poolOf(accountOf(state, account), state.rules);
  return known(
    poolsOf(state, one).customers.find((pool) => pool.id === id),
    'pool',
  );
}

export function shortfallOf(pool: Pool): Cents {
  return notBelowZero(pool.loss - pool.collateral);
}

/** 8G802.A.2: once resolved, a customer class's IRS surplus may meet that class's other losses. */
export function applyCustomerSurplus(
  decision: Deciding,
  command: Command<'customer-surplus'>,
): void {
  const { state } = decision;
  const clause = '8G802.A.2';
  const [from, to] = [accountOf(state, command.from), accountOf(state, command.to)];
  const refuse = (text: string): never => reject(command, clause, text);
  if (from.waterfall !== 'irs' || to.waterfall !== 'base') {
    refuse('a customer surplus goes from an IRS account to a Base account');
  }
  if (from.member !== to.member || from.class !== to.class || from.class === 'house') {
    refuse(`${from.id} and ${to.id} are not in the same customer class of one member`);
  }
  const alone = poolOf(from, state.rules) === from.id;
  if (alone && (from.customer === undefined || from.customer !== to.customer)) {
    refuse(
      `since Part 22 a swaps customer stands alone: give ${from.id} and ${to.id} one "customer"`,
    );
  }

  const source = poolHolding(state, requireInDefault(state, command, from.id, clause), from.id);
  const target = poolHolding(state, requireInDefault(state, command, to.id, clause), to.id);
  const open = new Set(command.positions.map(({ account }) => account));
  if (source.accounts.some(({ account, ported }) => !ported && open.has(account.id))) {
    refuse(`${source.id} still has open positions, so its loss is not finally resolved`);
  }
  decision.emit({
    type: 'customer-surplus-applied',
    owner: from.member,
    clause,
    readings: cite('customer-surplus'),
    fromPool: source.id,
    toPool: target.id,
    amount: min(notBelowZero(source.collateral - source.loss), shortfallOf(target)),
  });
}
