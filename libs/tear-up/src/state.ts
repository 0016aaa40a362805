import type { Account, Contract, TearUpCommand, TearUpEvent } from '@clearfall/contracts';
import { type Decision, known, type OfType, withItems, without } from '@clearfall/decider';
import { portedAccount } from '@clearfall/rulebook';

export interface State {
  accounts: readonly Account[];
  contracts: readonly Contract[];
  /** Indexes of accounts. */
  inDefault: ReadonlySet<number>;
}

export type Deciding = Decision<State, TearUpEvent>;
export type Command<T extends TearUpCommand['type']> = OfType<TearUpCommand, T>;

export function evolve(state: State, event: TearUpEvent): State {
  if (event.type === 'note-defaults') {
    const indexes = event.defaults.flatMap(({ accounts }) => accounts.map(({ index }) => index));
    return { ...state, inDefault: withItems(state.inDefault, indexes) };
  }
  if (event.type === 'note-porting') {
    const accounts = [...state.accounts];
    for (const row of event.ported.accounts) {
      accounts[row.index] = portedAccount(known(accounts[row.index], 'account'), row);
    }
    const indexes = event.ported.accounts.map(({ index }) => index);
    return { ...state, accounts, inDefault: without(state.inDefault, indexes) };
  }
  return state;
}
