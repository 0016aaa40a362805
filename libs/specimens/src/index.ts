// Small books and a given-when-then driver, for the services' own tests.
import {
  Account,
  type Book,
  type CommandOf,
  Contract,
  type Declared,
  type EventOf,
  Member,
  type ServiceName,
  type When,
} from '@clearfall/contracts';
import { type Service, takeStep } from '@clearfall/decider';
import { rulesInForce } from '@clearfall/rulebook';

export const RULES = rulesInForce('2025-03-03');

export function millions(count: number): bigint {
  return BigInt(count * 100) * 1_000_000n;
}

export function on(date: string, cycle = 1, session: When['session'] = 'end-of-day'): When {
  return { cycle, date, session, time: '17:00' };
}

export function member(id: string, fields: Partial<Member> = {}): Member {
  return { ...Member.parse({ id }), ...fields };
}

/** Its member is what stands before the hyphen. */
export function account(id: string, fields: Partial<Account> = {}): Account {
  return { ...Account.parse({ id, member: id.split('-')[0] }), ...fields };
}

/** Give the rows in id order. `positions` is by contract, then account; a point is worth $1,000. */
export function book(
  members: Member[],
  accounts: Account[],
  positions: Record<string, Record<string, number>> = {},
): Book {
  const contracts = Object.keys(positions).map((id) =>
    Contract.parse({ id, product: id, multiplier: '1000', price: '100' }),
  );
  const holdings = Object.values(positions).map((held) => ({
    accounts: Object.keys(held).map((id) => accounts.findIndex((one) => one.id === id)),
    quantities: Object.values(held),
  }));
  return { members, accounts, contracts, holdings, rates: {} };
}

/** A Base default of a member and all its accounts in the book. */
export function declared(id: string, { accounts }: Pick<Book, 'accounts'>): Declared {
  return {
    type: 'declared',
    default: id,
    waterfall: 'base',
    clause: '802.A',
    readings: [],
    cause: 'declared',
    cycle: 1,
    first: true,
    accounts: accounts
      .map((one, index) => ({ account: one.id, index, owner: one.member }))
      .filter(({ owner }) => owner === id),
    pendingClasses: [],
  };
}

/** Given these commands, gives the events of one more. */
export function given<S extends ServiceName, State>(
  service: Service<S, State>,
  ...notices: CommandOf<S>[]
): { when(command: CommandOf<S>): EventOf<S>[] } {
  const step = { service: service.name, cycle: 1, quote: false, notices };
  return { when: (command) => takeStep(service, service.initial, { ...step, command }).reply };
}

/** What each party paid or got, by layer, in millions: `{ 'assessment B': 825 }`. */
export function paid(events: readonly EventOf<ServiceName>[]): Record<string, number> {
  const totals: Record<string, number> = {};
  for (const event of events) {
    if (event.type !== 'charged' && event.type !== 'recovered') continue;
    for (const { party, amount } of event.rows) {
      const key = `${event.layer} ${party}`;
      totals[key] = (totals[key] ?? 0) + Number(amount) / 1e8;
    }
  }
  return totals;
}
