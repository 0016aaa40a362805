// 802.A.2, 8G802.A.2: what the house owes, and what it has to pay with.
import { known } from '@clearfall/decider';
import { type Cents, sumOf } from '@clearfall/money';
import { type Pool, poolsOf, shortfallOf } from './pools';
import { findDefault, type ManagedDefault, type State } from './state';

export interface House {
  pool: Pool;
  customers: Pool[];
  /** Its own net loss and its customers' shortfalls. Negative for a net gain. */
  need: Cents;
  deposit: Cents;
  otherAssets: Cents;
  /** Its bonds, deposit and other assets. */
  assets: Cents;
}

export function houseOf(state: State, one: ManagedDefault): House {
  const member = known(state.members.get(one.default), 'member');
  const { house: pool, customers } = poolsOf(state, one);
  const countsHere =
    one.waterfall === 'base' || !findDefault(state, { default: one.default, waterfall: 'base' });
  const deposit = one.deposit + member[`${one.waterfall}ExcessDeposit`];
  const otherAssets =
    one.proceeds + (countsHere ? member.otherAssets + member.affiliateGuarantee : 0n);
  return {
    pool,
    customers,
    need: pool.loss + sumOf(customers, shortfallOf),
    deposit,
    otherAssets,
    assets: pool.collateral + deposit + otherAssets,
  };
}
