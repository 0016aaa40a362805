// A stand-in's bid is a device of the drill. It is no forecast of what a member would bid.
import { createHash } from 'node:crypto';
import { abs, formatCents, parseCents, sumOf, type Cents } from '@clearfall/money';
import type { Auctioned, Lot, WrittenCycle } from '../state';

const BASIS_POINTS = { least: 1000n, most: 4000n, whole: 10_000n };
const DOLLAR = 100n;

function sameLot(a: Lot['terms'], b: Lot['terms']): boolean {
  const spelt = ({ accounts, share = '1', currency }: Lot['terms']): string =>
    JSON.stringify([[...new Set(accounts)].sort(), share, currency]);
  return spelt(a) === spelt(b);
}

function bidsInScript(lot: Lot, scripted?: WrittenCycle): Map<string, string> {
  const bids = (scripted?.events ?? []).flatMap((event) =>
    event.type === 'auction' && sameLot(event, lot.terms) ? Object.entries(event.bids) : [],
  );
  // Where it auctions the lot twice, a member's first bid counts.
  return new Map(bids.reverse());
}

/** The lot's bond, or where it has none a tenth of its gross value. */
function riskOf({ performanceBond, lines }: Auctioned): Cents {
  const gross = sumOf(lines, (line) => abs(BigInt(line.quantity) * parseCents(line.unitValue)));
  return parseCents(performanceBond) || gross / 10n;
}

/**
 * Where the script has bids for this lot, the member's own or none: an invented one could undercut
 * them all. Otherwise 10% to 40% of the lot's risk, fixed by member and lot.
 */
export function scriptedPremium(
  member: string,
  lot: Lot & { auctioned: Auctioned },
  scripted?: WrittenCycle,
): string | undefined {
  const written = bidsInScript(lot, scripted);
  if (written.size > 0) return written.get(member);
  const { least, most, whole } = BASIS_POINTS;
  const drawn = createHash('sha256').update(`${lot.number} ${member}`).digest().readBigUInt64BE();
  const premium = (riskOf(lot.auctioned) * (least + (drawn % (most - least + 1n)))) / whole;
  return formatCents(premium - (premium % DOLLAR));
}
