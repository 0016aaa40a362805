import type { Cycle, Waterfall } from '@clearfall/contracts';
import { inIdOrder } from '@clearfall/money';
import type { Directory } from '../book/directory';

/** Undefined if an account is unknown, and so its waterfall. */
export function netVariation(
  { variation }: Cycle,
  directory: Directory,
): Record<Waterfall, bigint> | undefined {
  const net = { base: 0n, irs: 0n };
  for (const [id, amount] of Object.entries(variation)) {
    const account = directory.accounts.get(id);
    if (!account) return undefined;
    net[account.waterfall] += amount;
  }
  return net;
}

export function addVariation(cycle: Cycle, added: [account: string, amount: bigint][]): void {
  const amounts = new Map(Object.entries(cycle.variation));
  for (const [account, amount] of added)
    amounts.set(account, (amounts.get(account) ?? 0n) + amount);
  cycle.variation = Object.fromEntries(inIdOrder(amounts, ([account]) => account));
}
