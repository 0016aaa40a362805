import type { Book, DrillBook, Entry, Liquidated, LotLine, Scenario } from '@clearfall/contracts';
import { contractValue, formatCents, sumOf, type Cents } from '@clearfall/money';
import type { Auctioned } from './state';

interface Marks {
  book: Book;
  contracts: DrillBook['contracts'];
  /** For each contract. There are none until a cycle has moved a price. */
  values?: Cents[];
}

function linesOf({ lot }: Liquidated, { book, contracts, values }: Marks): LotLine[] {
  const net = new Map<string, number>();
  for (const { contract, quantity } of lot) net.set(contract, (net.get(contract) ?? 0) + quantity);
  return book.contracts.flatMap(({ id, product, currency, multiplier, price, swap }, c) => {
    const quantity = net.get(id);
    if (quantity === undefined) return [];
    return {
      ...{ contract: id, product, currency, multiplier, quantity },
      price: contracts[c]?.price,
      unitValue: formatCents(values?.[c] ?? contractValue(price, multiplier)),
      swap: swap && { ...swap, notional: formatCents(swap.notional) },
    };
  });
}

/** The last cycle's auctions, in order. */
export function auctionsOf(
  { book, cycles }: Scenario,
  entries: readonly Entry[],
  { contracts }: DrillBook,
): Auctioned[] {
  const marks: Marks = { book, contracts };
  const auctions: Auctioned[] = [];
  for (const { cycle, events } of entries) {
    for (const event of events) {
      if (event.type === 'marked') marks.values = event.values;
      if (event.type !== 'liquidated' || event.method !== 'auction' || cycle < cycles.length)
        continue;
      const { waterfall, defaults, outcome, bids, bonds, support } = event;
      auctions.push({
        ...{ waterfall, defaults, outcome },
        lines: linesOf(event, marks),
        performanceBond: formatCents(sumOf(bonds, ({ amount }) => amount)),
        chosen: bids.find(({ chosen }) => chosen)?.owner,
        support: support && {
          owner: support.owner,
          added: formatCents(support.added),
          limit: formatCents(support.limit),
        },
      });
    }
  }
  return auctions;
}
