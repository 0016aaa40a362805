import type { Account, Liquidated, OwnedPosition, Waterfall } from '@clearfall/contracts';
import { groupBy, known, reject } from '@clearfall/decider';
import {
  type Cents,
  inIdOrder,
  notBelowZero,
  splitProRata,
  sum,
  timesRoundedDown,
} from '@clearfall/money';
import { accountOf, type Command, requireInDefault, type State } from './state';

/** What one auction sells. */
export interface Lot {
  waterfall: Waterfall;
  /** In id order. */
  accounts: Account[];
  positions: OwnedPosition[];
  currencies: string[];
  bonds: Liquidated['bonds'];
}

export interface Bid {
  bidder: string;
  premium: Cents;
  /** Where the lot would go. */
  account: Account;
}

export function lotOf(state: State, auction: Command<'auction'>): Lot {
  const accounts = inIdOrder(new Set(auction.accounts), (id) => id).map((id) => {
    requireInDefault(state, auction, id, '802.B.6');
    return accountOf(state, id);
  });
  const { waterfall } = known(accounts[0], 'account');
  if (accounts.some((account) => account.waterfall !== waterfall)) {
    reject(auction, '802.B.9', 'one lot cannot hold both Base and IRS accounts');
  }

  const currencyOf = ({ contract }: { contract: string }): string =>
    known(state.contracts.get(contract), 'contract').currency;
  const inLot = auction.positions.filter(
    (p) => (auction.currency ?? currencyOf(p)) === currencyOf(p),
  );
  const positions = inLot
    .map(({ account, contract, quantity }) => ({
      account,
      contract,
      quantity: Number(timesRoundedDown(BigInt(quantity), auction.share ?? '1')),
      owner: accountOf(state, account).member,
    }))
    .filter(({ quantity }) => quantity !== 0);
  if (auction.positions.length > 0 && positions.length === 0) {
    reject(auction, '802.B.6', 'the lot holds not one whole contract of these accounts');
  }

  const held = groupBy(auction.positions, ({ account }) => account);
  const unsold = accounts.map(({ id, performanceBond }) => {
    const currencies = new Set(held.get(id)?.map(currencyOf));
    const left = notBelowZero(performanceBond - (state.bondSold.get(id) ?? 0n));
    const part = timesRoundedDown(left, auction.share ?? '1');
    if (auction.currency === undefined || currencies.size === 0) return part;
    return currencies.has(auction.currency) ? part / BigInt(currencies.size) : 0n;
  });
  const stated = auction.performanceBond;
  const amounts = stated === undefined ? unsold : shareByBonds(stated, accounts);
  return {
    waterfall,
    accounts,
    positions,
    currencies: auction.currency ? [auction.currency] : [...new Set(positions.map(currencyOf))],
    bonds: accounts.map(({ id, member }, i) => ({
      owner: member,
      account: id,
      amount: amounts[i] ?? 0n,
    })),
  };
}

/** 802.B.6: by bond requirement, or equally among accounts that have none. */
export function shareByBonds(amount: Cents, accounts: readonly Account[]): Cents[] {
  const bonds = accounts.map((account) => account.performanceBond);
  return splitProRata(amount, sum(bonds) > 0n ? bonds : bonds.map(() => 1n));
}
