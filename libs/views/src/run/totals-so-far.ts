import {
  type Layer,
  LAYERS,
  partyKindOf,
  type Report,
  type ReportMember,
  type ReportParty,
  type ReportPayment,
} from '@clearfall/contracts';
import { groupBy } from '@clearfall/decider';
import { formatCents, parseCents, sumOf } from '@clearfall/money';
import { less, totalOf } from '../format';

type Rows = Pick<Report, 'charges' | 'recoveries' | 'tearUps'>;
export type Net = Pick<ReportParty, 'charged' | 'recovered' | 'net'>;

const spelt = (charged: bigint, recovered: bigint): Net => ({
  charged: formatCents(charged),
  recovered: formatCents(recovered),
  net: formatCents(charged - recovered),
});

export function netOf(
  charges: readonly ReportPayment[] = [],
  recoveries: readonly ReportPayment[] = [],
): Net {
  const centsOf = ({ amount }: ReportPayment): bigint => parseCents(amount);
  return spelt(sumOf(charges, centsOf), sumOf(recoveries, centsOf));
}

/** The totals of each key that has a charge or a recovery. */
export function netBy<Key>(
  { charges, recoveries }: Omit<Rows, 'tearUps'>,
  keyOf: (row: ReportPayment) => Key,
): Map<Key, Net> {
  const sums = new Map<Key, [charged: bigint, recovered: bigint]>();
  const add = (row: ReportPayment, side: 0 | 1): void => {
    const key = keyOf(row);
    let sum = sums.get(key);
    if (!sum) sums.set(key, (sum = [0n, 0n]));
    sum[side] += parseCents(row.amount);
  };
  for (const row of charges) add(row, 0);
  for (const row of recoveries) add(row, 1);
  const nets = new Map<Key, Net>();
  for (const [key, [charged, recovered]] of sums) nets.set(key, spelt(charged, recovered));
  return nets;
}

export function netByLayer(rows: Omit<Rows, 'tearUps'>): (Net & { layer: Layer })[] {
  const nets = netBy(rows, ({ layer }) => layer);
  return LAYERS.flatMap((layer) => {
    const net = nets.get(layer);
    return net ? [{ layer, ...net }] : [];
  });
}

export const partyKey = (
  kind: string,
  { party, owner }: { party: string; owner?: string },
): string => `${kind}\n${owner}\n${party}`;

/** Tells whose money a payment of this report is. */
export function kindReader({
  parties,
}: Pick<Report, 'parties'>): (row: ReportPayment) => ReportParty['kind'] {
  const houses = new Set(
    parties.filter(({ kind }) => kind === 'house-account').map(({ party }) => party),
  );
  return (row) => partyKindOf(row.layer, row, houses);
}

function partiesSoFar({ parties }: Report, rows: Rows): ReportParty[] {
  const kindOf = kindReader({ parties });
  const nets = netBy(rows, (row) => partyKey(kindOf(row), row));
  return parties.flatMap((party) => {
    const net = nets.get(partyKey(party.kind, party));
    return net ? [{ ...party, ...net }] : [];
  });
}

/** The report's `members` and `parties`, had it only these rows. */
export function totalsSoFar(
  report: Report,
  rows: Rows,
  defaulters: Set<string>,
): { members: ReportMember[]; parties: ReportParty[] } {
  const parties = partiesSoFar(report, rows);
  const ownerOf = ({ owner }: { owner?: string }): string | undefined => owner;
  const [charges, recoveries] = [groupBy(rows.charges, ownerOf), groupBy(rows.recoveries, ownerOf)];
  const tearUps = groupBy(rows.tearUps, ownerOf);
  const customersOf = groupBy(
    parties.filter(({ kind }) => kind === 'customer'),
    ownerOf,
  );
  const members = report.members.map((row): ReportMember => {
    const own = {
      charges: charges.get(row.member) ?? [],
      recoveries: recoveries.get(row.member) ?? [],
    };
    const net = netOf(own.charges, own.recoveries);
    const customers = totalOf(customersOf.get(row.member) ?? [], (party) => party.net);
    return {
      ...row,
      ...net,
      inDefault: defaulters.has(row.member),
      house: less(net.net, customers),
      customers,
      layers: netByLayer(own),
      positionsTornUp: tearUps.get(row.member)?.length ?? 0,
    };
  });
  return { members, parties };
}
