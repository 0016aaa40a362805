import type { Holdings, Position } from '@clearfall/contracts';
import { known } from '@clearfall/decider';
import { indexOf, type Line, type State } from './state';

export function lineOf(holdings: Holdings): Line {
  const quantities = new BigInt64Array(holdings.quantities.length);
  let largest = 0;
  holdings.quantities.forEach((quantity, i) => {
    quantities[i] = BigInt(quantity);
    largest = Math.max(largest, Math.abs(quantity));
  });
  return { holdings, quantities, largest: BigInt(largest) };
}

/** Only the contracts that change are copied. */
export function afterChanges(
  state: State,
  ended: readonly Position[],
  taken: readonly Position[],
): Line[] {
  const changes = new Map<string, Map<number, number>>();
  const add = ({ account, contract, quantity }: Position, sign: number): void => {
    const byAccount = changes.get(contract) ?? new Map<number, number>();
    const index = indexOf(state, account);
    changes.set(contract, byAccount.set(index, (byAccount.get(index) ?? 0) + sign * quantity));
  };
  for (const position of ended) add(position, -1);
  for (const position of taken) add(position, 1);

  const lines = [...state.lines];
  for (const [contract, byAccount] of changes) {
    const c = known(state.contractIndex.get(contract), 'contract');
    lines[c] = lineOf(merged(known(lines[c], 'contract').holdings, byAccount));
  }
  return lines;
}

function merged(before: Holdings, changes: ReadonlyMap<number, number>): Holdings {
  const after: Holdings = { accounts: [], quantities: [] };
  const hold = (account: number, quantity: number): void => {
    if (quantity === 0) return;
    after.accounts.push(account);
    after.quantities.push(quantity);
  };
  let next = 0;
  const copyUpTo = (account: number): void => {
    for (; (before.accounts[next] ?? Infinity) < account; next++) {
      hold(before.accounts[next] ?? 0, before.quantities[next] ?? 0);
    }
  };
  for (const account of Int32Array.from(changes.keys()).sort()) {
    copyUpTo(account);
    const held = before.accounts[next] === account ? (before.quantities[next++] ?? 0) : 0;
    hold(account, held + (changes.get(account) ?? 0));
  }
  copyUpTo(Infinity);
  return after;
}
