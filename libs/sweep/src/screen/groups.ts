import type { Account, Setup, Waterfall } from '@clearfall/contracts';
import { poolOf } from '@clearfall/rulebook';
import { itemAt } from '../once';

/** One contract's net positions by group. */
export interface GroupHoldings {
  contract: number;
  groups: Int32Array;
  quantities: Float64Array;
  /** Longs and shorts together, account by account. */
  gross: number;
}

/** One waterfall's positions, by the groups whose gains are netted (802.B.7(b)(v)). */
export interface Groups {
  /** The houses come first, one for each member. */
  count: number;
  holdings: GroupHoldings[];
}

export function groupsOf({ book, rules }: Setup, waterfall: Waterfall): Groups {
  const groups = new Map(book.members.map(({ id }, index) => [`${id}/house`, index]));
  const groupOf = (account: Account): number => {
    const key = poolOf(account, rules);
    if (!groups.has(key)) groups.set(key, groups.size);
    return groups.get(key) ?? 0;
  };
  const ofAccount = book.accounts.map((account) =>
    account.waterfall === waterfall ? groupOf(account) : 0,
  );
  const holdings = book.contracts.flatMap((terms, contract) => {
    if (terms.waterfall !== waterfall) return [];
    const { accounts, quantities } = itemAt(book.holdings, contract);
    const net = new Map<number, number>();
    let gross = 0;
    accounts.forEach((account, i) => {
      const [group, quantity] = [ofAccount[account] ?? 0, quantities[i] ?? 0];
      net.set(group, (net.get(group) ?? 0) + quantity);
      gross += Math.abs(quantity);
    });
    const columns = {
      groups: Int32Array.from(net.keys()),
      quantities: Float64Array.from(net.values()),
    };
    return [{ contract, ...columns, gross }];
  });
  return { count: groups.size, holdings };
}
