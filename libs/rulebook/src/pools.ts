import type { Account, Rules } from '@clearfall/contracts';

/**
 * 802.A.2, 802.B.7(b)(i): the accounts that are netted together, for losses and for haircuts. A
 * member's house accounts are one pool, and so are its futures customers. A swaps customer stands
 * alone, except in IRS before Part 22.
 */
export function poolOf(account: Account, rules: Rules): string {
  if (account.class === 'house') return `${account.member}/house`;
  if (account.class === 'futures-customer') return `${account.member}/futures`;
  const pooled = account.waterfall === 'irs' && rules.parameters.irsCustomersPooled;
  return pooled ? `${account.member}/swaps` : account.id;
}

/** All that an account has on deposit (802.A.2). */
export function collateralOf(account: Account): bigint {
  return account.performanceBond + (account.excessBond ?? 0n);
}

/** An account as it stands at the member that it is ported to. */
export function portedAccount(
  account: Account,
  to: { owner: string; performanceBond: bigint; excessBond: bigint },
): Account {
  const { owner: member, performanceBond, excessBond } = to;
  return { ...account, member, performanceBond, excessBond };
}
