import {
  CLEARING_HOUSE,
  type ComparedGaps,
  LAYERS,
  type Report,
  type ReportCycle,
  type ReportPayment,
} from '@clearfall/contracts';
import { abs, formatCents, inIdOrder, parseCents, sum } from '@clearfall/money';

/** What each layer or party takes on in each cycle. */
type Borne = Map<string, bigint[]>;

type Gap = Omit<ComparedGaps['layers'][number], 'layer'>;

/** As in the totals, a recovery lessens what a party bears, and not what a layer does. */
function borneIn({ timeline, charges, recoveries }: Report): { layers: Borne; parties: Borne } {
  const [layers, parties]: [Borne, Borne] = [new Map(), new Map()];
  const add = (borne: Borne, key: string, { cycle }: ReportPayment, amount: bigint): void => {
    let amounts = borne.get(key);
    if (!amounts) borne.set(key, (amounts = timeline.map(() => 0n)));
    amounts[cycle - 1] = (amounts[cycle - 1] ?? 0n) + amount;
  };
  for (const row of charges) {
    const amount = parseCents(row.amount);
    add(layers, row.layer, row, amount);
    add(parties, row.owner ?? CLEARING_HOUSE, row, amount);
  }
  for (const row of recoveries) {
    add(parties, row.owner ?? CLEARING_HOUSE, row, -parseCents(row.amount));
  }
  return { layers, parties };
}

function widestGap(
  shared: readonly ReportCycle[],
  before: bigint[] = [],
  after: bigint[] = [],
): Gap | undefined {
  let widest = abs(sum(after) - sum(before));
  let [baseline, borne] = [0n, 0n];
  let gap: Gap | undefined;
  for (const { cycle, date } of shared) {
    baseline += before[cycle - 1] ?? 0n;
    borne += after[cycle - 1] ?? 0n;
    if (abs(borne - baseline) <= widest) continue;
    widest = abs(borne - baseline);
    gap = {
      cycle,
      date,
      baseline: formatCents(baseline),
      borne: formatCents(borne),
      change: formatCents(borne - baseline),
    };
  }
  return gap;
}

/** What the final totals hide, over the cycles that have the same dates in both runs. */
export function gapsBetween(baseline: Report, other: Report): ComparedGaps | undefined {
  const parting = other.timeline.findIndex(
    ({ date }, index) => date !== baseline.timeline[index]?.date,
  );
  const shared = parting < 0 ? other.timeline : other.timeline.slice(0, parting);
  const [before, after] = [borneIn(baseline), borneIn(other)];
  const layers = LAYERS.flatMap((layer) => {
    const gap = widestGap(shared, before.layers.get(layer), after.layers.get(layer));
    return gap ? [{ layer, ...gap }] : [];
  });
  const ids = new Set([...before.parties.keys(), ...after.parties.keys()]);
  const parties = inIdOrder(ids, (id) => id).flatMap((party) => {
    const gap = widestGap(shared, before.parties.get(party), after.parties.get(party));
    return gap ? [{ party, ...gap, owner: party === CLEARING_HOUSE ? undefined : party }] : [];
  });
  return layers.length + parties.length > 0 ? { layers, parties } : undefined;
}
