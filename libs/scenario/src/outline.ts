import type { Cycle, Scenario, ScenarioOutline } from '@clearfall/contracts';

export function defaultersIn({ events }: Cycle): string[] {
  return events.flatMap((event) => (event.type === 'default' ? event.member : []));
}

/** What a person would choose among, without the book's long tables. */
export function outlineOf({ rules, book, cycles, inputNotes = [] }: Scenario): ScenarioOutline {
  return {
    rulebook: rules.rulebook,
    members: book.members.map(({ id }) => id),
    accounts: book.accounts.length,
    positions: book.holdings.reduce((total, held) => total + held.accounts.length, 0),
    contracts: book.contracts.map(({ id, product, price }) => ({ id, product, price })),
    cycles: cycles.map((cycle) => {
      const { date, session, prices } = cycle;
      return { date, session, prices, defaults: defaultersIn(cycle) };
    }),
    notes: inputNotes,
  };
}
