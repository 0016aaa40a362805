import {
  ALL_PRODUCT_CLASSES,
  BASE_PRODUCT_CLASS,
  CLEARING_HOUSE,
  type LossesBooked,
} from '@clearfall/contracts';
import { defaultId, groupBy, known } from '@clearfall/decider';
import { type Cents, splitProRata, sum, sumOf } from '@clearfall/money';
import { fundByClass } from '@clearfall/rulebook';
import { accountOf, type Deciding, defaultHolding, type State } from './state';

/** A loss of an account in default. A gain is negative. */
export interface Booking {
  account: string;
  amount: Cents;
  productClass?: string | undefined;
}

export function book(decision: Deciding, kind: LossesBooked['kind'], bookings: Booking[]): void {
  const { state } = decision;
  const byDefault = groupBy(
    bookings.filter(({ amount }) => amount !== 0n),
    ({ account }) => known(defaultHolding(state, account), 'account in default'),
  );
  for (const one of state.defaults) {
    const rows = byDefault.get(one)?.flatMap((booking) => attributed(state, booking));
    // A premium is a sealed bid, which not even the defaulter may see.
    const owner = kind === 'premium' ? CLEARING_HOUSE : one.default;
    if (rows) decision.emit({ type: 'losses-booked', ...defaultId(one), owner, kind, rows });
  }
}

/** The class whose tranche answers for a name. One that nobody deposits for is part of Base. */
export function trancheOf(state: State, name: string | undefined): string {
  return name !== undefined && state.classes.includes(name) ? name : BASE_PRODUCT_CLASS;
}

/** 802.B: a loss that belongs to no one class is apportioned by the size of the tranches. */
function attributed(state: State, booking: Booking): LossesBooked['rows'] {
  const { account, amount } = booking;
  const name = booking.productClass ?? accountOf(state, account).productClass;
  const members = name === ALL_PRODUCT_CLASSES ? [...state.members.values()] : [];
  const funds = members.map((member) => fundByClass(member, state.classes));
  const sizes = state.classes.map((_, c) => sumOf(funds, (fund) => fund[c] ?? 0n));
  if (sum(sizes) === 0n) return [{ account, productClass: trancheOf(state, name), amount }];
  const shares = splitProRata(amount, sizes);
  return state.classes.map((productClass, c) => ({
    account,
    productClass,
    amount: shares[c] ?? 0n,
  }));
}
