// Charges on a defaulter's own collateral. Each is the change in a cumulative amount.
import type { Layer, PaymentRow } from '@clearfall/contracts';
import { defaultId } from '@clearfall/decider';
import { claimsByParty } from '@clearfall/ledger';
import {
  type Cents,
  min,
  notBelowZero,
  splitWithCaps,
  sum,
  sumOf,
  takeProRata,
} from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import type { House } from './house';
import { shortfallOf } from './pools';
import type { Deciding, ManagedDefault, State } from './state';

interface Use {
  party: string;
  used: Cents;
  amounts: Record<string, Cents>;
}

export function chargeCustomers(
  decision: Deciding,
  state: State,
  one: ManagedDefault,
  house: House,
): boolean {
  const uses = house.customers.map(({ id, loss, collateral }) => ({
    party: id,
    used: min(notBelowZero(loss), collateral),
    amounts: { loss, collateral },
  }));
  const readings = cite('cumulative-losses', 'scope-of-default');
  if (one.transfers.size > 0) readings.push(...cite('customer-surplus'));
  return charge(decision, state, one, 'customer-collateral', uses, readings);
}

export function chargeHouse(
  decision: Deciding,
  state: State,
  one: ManagedDefault,
  { pool, need, deposit, otherAssets }: House,
  { used, reserved, surplus }: { used: Cents; reserved: Cents; surplus: Cents },
): boolean {
  const amounts = {
    houseLoss: pool.loss,
    customers: need - pool.loss,
    bonds: pool.collateral,
    deposit,
    otherAssets,
    surplus,
    reserved,
  };
  const readings = cite('cumulative-losses');
  if (surplus > 0n) readings.push(...cite('surplus-crosses'));
  if (reserved > 0n) readings.push(...cite('class-attribution'));
  const uses = [{ party: one.default, used, amounts }];
  return charge(decision, state, one, 'defaulter-collateral', uses, readings);
}

function charge(
  decision: Deciding,
  state: State,
  one: ManagedDefault,
  layer: Layer,
  uses: Use[],
  readings: string[],
): boolean {
  const claims = claimsByParty(state.ledger, one, layer);
  const rows = uses.flatMap(({ party, used, amounts }): PaymentRow[] => {
    const before = claims.get(party)?.charged ?? 0n;
    if (used === before) return [];
    return [
      {
        party,
        owner: one.default,
        amount: used - before,
        amounts: Object.assign({}, amounts, { used, before }),
      },
    ];
  });
  if (rows.length === 0) return false;
  decision.emit({
    type: 'charged',
    ...defaultId(one),
    layer,
    total: sumOf(rows, (row) => row.amount),
    rows,
    clause: one.waterfall === 'base' ? '802.A.2' : '8G802.A.2',
    readings,
    working: { template: layer, amounts: {} },
  });
  return true;
}

/**
 * 802.A.5.ii, iii: in the cycle of the default the house's resources go pro rata to the house and
 * its customers, and later to the customers first. 802.G.6: among them, by bond requirement.
 */
export function shareHouseResources(
  decision: Deciding,
  one: ManagedDefault,
  house: House,
  assets: Cents,
  cycle: number,
): void {
  const pools = house.customers.filter((pool) => shortfallOf(pool) > 0n);
  if (pools.length === 0) return;
  const resources = assets + notBelowZero(-house.pool.loss);
  const houseLoss = notBelowZero(house.pool.loss);
  const short = sumOf(pools, shortfallOf);
  const first = cycle === one.cycle;
  const forCustomers = first
    ? (takeProRata(resources, [short, houseLoss])[0] ?? 0n)
    : min(resources, short);

  const byBond = splitWithCaps(
    forCustomers,
    pools.map((p) => ({ weight: p.bond, cap: shortfallOf(p) })),
  );
  // A pool with no bond gets what the others do not need.
  const unmet = pools.map((pool, i) => shortfallOf(pool) - (byBond[i] ?? 0n));
  const rest = takeProRata(forCustomers - sum(byBond), unmet);
  const { id, bond } = house.pool;
  decision.emit({
    type: 'house-resources-shared',
    ...defaultId(one),
    owner: one.default,
    clause: first ? '802.A.5.ii, 802.G.6' : '802.A.5.iii, 802.G.6',
    readings: cite('rounding'),
    resources,
    rows: [
      ...pools.map((pool, i) => ({
        pool: pool.id,
        bond: pool.bond,
        short: shortfallOf(pool),
        met: (byBond[i] ?? 0n) + (rest[i] ?? 0n),
      })),
      { pool: id, bond, short: houseLoss, met: min(houseLoss, resources - forCustomers) },
    ],
  });
}
