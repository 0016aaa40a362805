// What a preview's log says of a drill. Nothing here applies a rule.
import {
  WATERFALLS,
  type Drill,
  type DrillBook,
  type DrillEffect,
  type DrillMember,
  type DrillRank,
  type Entry,
  type Report,
  type Scenario,
} from '@clearfall/contracts';
import { formatCents, parseCents, sumOf } from '@clearfall/money';
import { buildReport } from '@clearfall/report';
import { explainWorking } from '@clearfall/wording';
import { bookAfter } from './book-after';

/** Nobody is given this whole: see `sightOf`. */
export interface Outlook extends Pick<Drill, 'waterfalls' | 'defaults' | 'calls' | 'effect'> {
  members: Omit<DrillMember, 'joined'>[];
  /** An outlook is stored, and may be older than this field. */
  ranks?: DrillRank[];
  book: DrillBook;
}

function ranksOf(entries: readonly Entry[]): DrillRank[] {
  return entries.flatMap(({ cycle, events }) =>
    events
      .flatMap((event) => (event.type === 'ranked' ? event.rows : []))
      .map(({ owner, rank, amount, clause, working }) => ({
        ...{ owner, cycle, rank, amount: formatCents(amount), clause },
        arithmetic: explainWorking(working, { amount }),
      })),
  );
}

function shortfallsOf({ timeline, charges }: Report): DrillEffect['shortfalls'] {
  const { cycle, balances = [] } = timeline.at(-1) ?? {};
  const cuts = charges.filter(
    (row) => row.cycle === cycle && row.layer === 'gains-haircut' && parseCents(row.amount) > 0n,
  );
  return WATERFALLS.flatMap((waterfall) => {
    const cut = sumOf(cuts, (row) => (row.waterfall === waterfall ? parseCents(row.amount) : 0n));
    const unmet = sumOf(balances, (row) =>
      row.waterfall === waterfall ? parseCents(row.short) : 0n,
    );
    return cut + unmet > 0n ? [{ waterfall, amount: formatCents(cut + unmet) }] : [];
  });
}

function tearUpsOf({ timeline, tearUps }: Report): DrillEffect['tearUps'] {
  const totals = new Map<string, DrillEffect['tearUps'][number]>();
  for (const { cycle, owner, contract, quantity } of tearUps) {
    if (cycle !== timeline.at(-1)?.cycle) continue;
    const key = JSON.stringify([owner, contract]);
    const total = totals.get(key) ?? { owner, contract, long: 0, short: 0 };
    total[quantity > 0 ? 'long' : 'short'] += Math.abs(quantity);
    totals.set(key, total);
  }
  return [...totals.values()];
}

function membersOf(
  { book }: Scenario,
  defaults: string[],
  entries: readonly Entry[],
): Outlook['members'] {
  const events = entries.flatMap((entry) => entry.events);
  const closedOut = new Set(events.map((event) => event.type === 'closed-out' && event.member));
  const houses = new Set(
    book.accounts
      .filter((one) => one.class === 'house')
      .map((one) => `${one.waterfall} ${one.member}`),
  );
  return book.members.map(({ id, name }) => ({
    id,
    name,
    inDefault: defaults.includes(id),
    bidsIn: WATERFALLS.filter(
      (waterfall) => houses.has(`${waterfall} ${id}`) && !closedOut.has(id),
    ),
    owner: id,
  }));
}

export function outlookOf(scenario: Scenario, entries: readonly Entry[]): Outlook {
  const report = buildReport(scenario, entries);
  const { outcome, uncovered, layers, haircutWindows, members } = report;
  const defaults = [...new Set(report.defaults.map(({ member }) => member))];
  const { accounts } = scenario.book;
  return {
    waterfalls: WATERFALLS.filter((each) => accounts.some(({ waterfall }) => waterfall === each)),
    defaults,
    members: membersOf(scenario, defaults, entries),
    calls: report.charges.filter(
      ({ layer }) => layer === 'guaranty-fund' || layer === 'assessment',
    ),
    ranks: ranksOf(entries),
    effect: {
      ...{ outcome, uncovered, layers, haircutWindows, members },
      shortfalls: shortfallsOf(report),
      tearUps: tearUpsOf(report),
    },
    book: bookAfter(scenario.book, scenario.cycles, entries),
  };
}
