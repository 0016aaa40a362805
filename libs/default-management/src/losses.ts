// 802.A: the defaulter pays first, and what it cannot pay is the Loss.
import type { LossDetermined } from '@clearfall/contracts';
import { defaultId } from '@clearfall/decider';
import { type Cents, min, notBelowZero } from '@clearfall/money';
import { book } from './bookings';
import { chargeCustomers, chargeHouse, shareHouseResources } from './collateral';
import { type House, houseOf } from './house';
import { lossByClass, reservedCollateral } from './product-classes';
import {
  type Command,
  type Deciding,
  type ManagedDefault,
  requireDefault,
  requireInDefault,
  type State,
} from './state';

export function determineLosses(decision: Deciding, command: Command<'determine-losses'>): void {
  for (const loss of command.losses)
    requireInDefault(decision.state, loss, loss.account, '802.A.2');
  book(
    decision,
    'variation',
    command.variation.map(({ gain, ...row }) => ({ amount: -gain, ...row })),
  );
  book(decision, 'cost', command.losses);
  for (const proceeds of command.proceeds) {
    const one = requireDefault(decision.state, proceeds, proceeds.waterfall, '802.A.2');
    const { source, amount } = proceeds;
    decision.emit({
      type: 'proceeds-received',
      ...defaultId(one),
      owner: one.default,
      source,
      amount,
    });
  }

  const { state } = decision;
  const open = new Set(command.openAccounts);
  for (const one of state.defaults) {
    const house = houseOf(state, one);
    const reserved = reservedCollateral(state, one, house);
    const surplus = surplusFromOtherWaterfall(state, one, open);
    const resources = house.assets - reserved + surplus;
    const used = min(notBelowZero(house.need), resources);
    const loss = notBelowZero(house.need) - used;

    const changed = [
      chargeCustomers(decision, state, one, house),
      chargeHouse(decision, state, one, house, { used, reserved, surplus }),
    ].includes(true);
    const determined = determination(state, one, house, loss, resources - used);
    const moved = !isSame(one.determined, determined);
    if (changed || moved) shareHouseResources(decision, one, house, resources, command.when.cycle);
    if (moved) decision.emit(determined);
  }
}

/** 802.D.1, 8G802.A.2: only once the other default has no open positions left. */
function surplusFromOtherWaterfall(
  state: State,
  one: ManagedDefault,
  open: ReadonlySet<string>,
): Cents {
  const other = state.defaults.find((each) => each.default === one.default && each !== one);
  if (!other) return 0n;
  for (const [id, { ported }] of other.accounts) if (!ported && open.has(id)) return 0n;
  const house = houseOf(state, other);
  return notBelowZero(house.assets - reservedCollateral(state, other, house) - house.need);
}

function determination(
  state: State,
  one: ManagedDefault,
  house: House,
  loss: Cents,
  collateralLeft: Cents,
): LossDetermined {
  return {
    type: 'loss-determined',
    ...defaultId(one),
    loss,
    collateralLeft,
    variationLoss: one.variationLoss,
    byClass: lossByClass(state, one, house, loss),
  };
}

function isSame(before: LossDetermined | undefined, after: LossDetermined): boolean {
  return (
    before?.loss === after.loss &&
    before.collateralLeft === after.collateralLeft &&
    before.variationLoss === after.variationLoss &&
    before.byClass.every(({ amount }, c) => amount === after.byClass[c]?.amount)
  );
}
