import type { Book, Cycle, DrillBook, Entry } from '@clearfall/contracts';

type Holding = DrillBook['positions'][number];

function accountsAfter(book: Book, entries: readonly Entry[]): DrillBook['accounts'] {
  const owners = new Map<string, string>();
  const inDefault = new Set<string>();
  for (const event of entries.flatMap(({ events }) => events)) {
    if (event.type === 'declared') for (const { account } of event.accounts) inDefault.add(account);
    if (event.type !== 'ported') continue;
    for (const { account, owner } of event.accounts) {
      owners.set(account, owner);
      inDefault.delete(account);
    }
  }
  return book.accounts.map((account) => ({
    id: account.id,
    owner: owners.get(account.id) ?? account.member,
    class: account.class,
    waterfall: account.waterfall,
    inDefault: inDefault.has(account.id),
  }));
}

function positionsAfter(
  book: Book,
  accounts: DrillBook['accounts'],
  entries: readonly Entry[],
  latest: number,
): Holding[] {
  const held = new Map(
    accounts.map(({ id, owner }) => [id, { owner, rows: new Map<string, Holding>() }]),
  );
  const change = (
    { account, contract }: Pick<Holding, 'account' | 'contract'>,
    by: number,
    tornUp = 0,
  ): void => {
    const holder = held.get(account);
    if (!holder) throw new Error(`The log names an unknown account, ${account}`);
    const { owner, rows } = holder;
    const row = rows.get(contract) ?? { account, contract, quantity: 0, tornUp: 0, owner };
    rows.set(contract, { ...row, quantity: row.quantity + by, tornUp: row.tornUp + tornUp });
  };
  book.contracts.forEach(({ id: contract }, c) => {
    const { accounts: holders = [], quantities = [] } = book.holdings[c] ?? {};
    holders.forEach((a, i) =>
      change({ account: accounts[a]?.id ?? '', contract }, quantities[i] ?? 0),
    );
  });
  for (const { cycle, events } of entries) {
    for (const event of events) {
      if (event.type === 'positions-moved') {
        for (const row of event.ended) change(row, -row.quantity);
        for (const row of event.taken) change(row, row.quantity);
      }
      if (event.type !== 'torn-up') continue;
      for (const row of event.rows) change(row, -row.quantity, cycle === latest ? row.quantity : 0);
    }
  }
  return [...held.values()]
    .flatMap(({ rows }) => [...rows.values()])
    .filter(({ quantity, tornUp }) => quantity !== 0 || tornUp !== 0);
}

/** Everyone's prices, accounts and positions once the log has been played on the opening book. */
export function bookAfter(
  book: Book,
  cycles: readonly Cycle[],
  entries: readonly Entry[],
): DrillBook {
  const prices = new Map(cycles.flatMap((cycle) => Object.entries(cycle.prices)));
  const accounts = accountsAfter(book, entries);
  return {
    contracts: book.contracts.map(({ id, product, waterfall, currency, price, swap }) => ({
      id,
      product,
      waterfall,
      currency,
      price: swap ? undefined : (prices.get(id) ?? price),
    })),
    accounts,
    positions: positionsAfter(book, accounts, entries, cycles.length),
  };
}
