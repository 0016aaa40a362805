// 802.A.5, 802.B.4 and 802.C as they stood before 24-513: a default's loss, class by class.
import { BASE_PRODUCT_CLASS, type LossDetermined } from '@clearfall/contracts';
import { known, reject } from '@clearfall/decider';
import { type Cents, min, notBelowZero, splitProRata, sum, sumOf } from '@clearfall/money';
import { cite, collateralOf, fundByClass } from '@clearfall/rulebook';
import { trancheOf } from './bookings';
import type { House } from './house';
import { shortfallOf } from './pools';
import {
  type Command,
  type Deciding,
  type ManagedDefault,
  requireDefault,
  type State,
} from './state';

/** 802.B.4.v: the collateral that a pending class has not used is kept for it. */
export function reservedCollateral(state: State, one: ManagedDefault, house: House): Cents {
  if (one.pendingClasses.length === 0 || one.reservesInUse) return 0n;
  const spare = deficiencies(state, one, house).map((deficiency, c) =>
    one.pendingClasses.includes(state.classes[c] ?? '') ? notBelowZero(-deficiency) : 0n,
  );
  return min(sum(spare), house.assets);
}

export function lossByClass(
  state: State,
  one: ManagedDefault,
  house: House,
  loss: Cents,
): LossDetermined['byClass'] {
  if (one.waterfall !== 'base' || state.classes.length === 0) return [];
  const shares = splitProRata(loss, deficiencies(state, one, house).map(notBelowZero));
  return state.classes.map((productClass, c) => ({ productClass, amount: shares[c] ?? 0n }));
}

/** 802.A.5.i: each class's loss, less its bonds and its part of the deposit and other assets. */
function deficiencies(state: State, one: ManagedDefault, house: House): Cents[] {
  const { classes } = state;
  const orBase = (weights: Cents[]): Cents[] =>
    sum(weights) > 0n ? weights : classes.map((name) => (name === BASE_PRODUCT_CLASS ? 1n : 0n));
  const funds = fundByClass(known(state.members.get(one.default), 'member'), classes);
  const assets = splitProRata(house.deposit + house.otherAssets, orBase(funds));
  const customers = house.customers.map((pool) => {
    const losses = classes.map((name) => notBelowZero(pool.lossByClass.get(name) ?? 0n));
    return splitProRata(shortfallOf(pool), orBase(losses));
  });
  return classes.map((name, c) => {
    const bonds = sumOf(house.pool.accounts, ({ account }) =>
      trancheOf(state, account.productClass) === name ? collateralOf(account) : 0n,
    );
    const loss = (house.pool.lossByClass.get(name) ?? 0n) + sumOf(customers, (row) => row[c] ?? 0n);
    return loss - bonds - (assets[c] ?? 0n);
  });
}

export function finalize(decision: Deciding, command: Command<'finalize'>): void {
  const one = requireDefault(decision.state, command, 'base', '802.B.4');
  if (!one.pendingClasses.includes(command.productClass)) {
    reject(command, '802.B.4', `${one.default}'s loss in "${command.productClass}" is not pending`);
  }
  decision.emit({
    type: 'reserves-changed',
    clause: '802.D.2',
    readings: cite('final-unless-pending'),
    default: one.default,
    pendingClasses: one.pendingClasses.filter((name) => name !== command.productClass),
    inUse: one.reservesInUse,
  });
}

/** 802.C: only when the clearing house cannot otherwise pay, and only if it then can. */
export function useReserves(decision: Deciding, command: Command<'use-reserves'>): void {
  const one = requireDefault(decision.state, command, 'base', '802.C');
  const refuse = (text: string): never => reject(command, '802.C', text);
  const { support } = command;
  if (one.pendingClasses.length === 0) refuse(`no funds are reserved in ${one.default}'s default`);
  if (support && sum(support.before) === 0n)
    refuse('nothing is short, so the reserves stay reserved');
  if (support && sum(support.after) > 0n) refuse('the reserved funds would not meet the shortfall');
  decision.emit({
    type: 'reserves-changed',
    clause: '802.C',
    readings: cite('reserves-in-use'),
    default: one.default,
    pendingClasses: [...one.pendingClasses],
    inUse: true,
  });
}
