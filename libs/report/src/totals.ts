import {
  type Book,
  type Layer,
  LAYERS,
  partyKindOf,
  type ReportMember,
  type ReportParty,
} from '@clearfall/contracts';
import { formatCents, inIdOrder, sumOf } from '@clearfall/money';
import { eventsOf, type Log } from './log';

type Kind = ReportParty['kind'];

interface Sums {
  charged: bigint;
  recovered: bigint;
}

/** One member's sums. An account that is ported has sums with each member that has carried it. */
interface OwnerSums {
  layers: Map<Layer, Sums>;
  parties: Map<Kind, Map<string, Sums>>;
}

const noSums = (): Sums => ({ charged: 0n, recovered: 0n });
const noOwnerSums = (): OwnerSums => ({ layers: new Map(), parties: new Map() });
const noParties = (): Map<string, Sums> => new Map();

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, fresh: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = fresh()));
  return value;
}

function sumsByOwner(book: Book, log: Log): Map<string | undefined, OwnerSums> {
  const houses = new Set(book.accounts.filter((row) => row.class === 'house').map(({ id }) => id));
  const owners = new Map<string | undefined, OwnerSums>();
  for (const { event } of log) {
    if (event.type !== 'charged' && event.type !== 'recovered') continue;
    for (const row of event.rows) {
      if (row.amount === 0n) continue;
      const { layers, parties } = entryOf(owners, row.owner, noOwnerSums);
      const ofKind = entryOf(parties, partyKindOf(event.layer, row, houses), noParties);
      entryOf(ofKind, row.party, noSums)[event.type] += row.amount;
      entryOf(layers, event.layer, noSums)[event.type] += row.amount;
    }
  }
  return owners;
}

function figures({ charged, recovered }: Sums): Pick<ReportParty, 'charged' | 'recovered' | 'net'> {
  return {
    charged: formatCents(charged),
    recovered: formatCents(recovered),
    net: formatCents(charged - recovered),
  };
}

function partyRows(owners: Map<string | undefined, OwnerSums>): ReportParty[] {
  const rows = [...owners].flatMap(([owner, { parties }]) =>
    [...parties].flatMap(([kind, ofKind]) =>
      Array.from(ofKind, ([party, sums]) => ({ party, kind, ...figures(sums), owner })),
    ),
  );
  return inIdOrder(rows, ({ party }) => party);
}

function tearUpCounts(log: Log): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { event } of eventsOf(log, 'torn-up')) {
    for (const { owner } of event.rows) counts.set(owner, (counts.get(owner) ?? 0) + 1);
  }
  return counts;
}

export function totalsOf(
  book: Book,
  log: Log,
): { members: ReportMember[]; parties: ReportParty[] } {
  const owners = sumsByOwner(book, log);
  const defaulters = new Set(eventsOf(log, 'declared').map(({ event }) => event.default));
  const tornUp = tearUpCounts(log);
  const members = book.members.map(({ id, name, baseFund, irsFund }): ReportMember => {
    const { layers, parties } = owners.get(id) ?? noOwnerSums();
    const charged = sumOf(layers.values(), (sums) => sums.charged);
    const recovered = sumOf(layers.values(), (sums) => sums.recovered);
    const customers = sumOf(
      parties.get('customer')?.values() ?? [],
      (s) => s.charged - s.recovered,
    );
    return {
      member: id,
      name,
      inDefault: defaulters.has(id),
      baseFund: formatCents(baseFund),
      irsFund: formatCents(irsFund),
      ...figures({ charged, recovered }),
      house: formatCents(charged - recovered - customers),
      customers: formatCents(customers),
      layers: LAYERS.flatMap((layer) => {
        const sums = layers.get(layer);
        return sums ? [{ layer, ...figures(sums) }] : [];
      }),
      positionsTornUp: tornUp.get(id) ?? 0,
      owner: id,
    };
  });
  return { members, parties: partyRows(owners) };
}
