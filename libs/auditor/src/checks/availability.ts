import { CLEARING_HOUSE } from '@clearfall/contracts';
import { least, positivePart, proRata, proRataCapped, Tally } from '../arithmetic';
import type { Books } from '../books';
import type { DefaultRecord, MUTUAL_LAYERS } from '../default-record';
import { outsideReserves, withReserves } from './tranches';

export type MutualLayer = (typeof MUTUAL_LAYERS)[number];

/** The most that each party can be charged in a layer, now, for this default. */
export function available(books: Books, record: DefaultRecord, layer: MutualLayer): Tally {
  const fund = books.funds[record.waterfall];
  switch (layer) {
    case 'cme-contribution':
      return Tally.of([[CLEARING_HOUSE, fund.contribution(record)]]);
    case 'guaranty-fund':
      return outsideReserves(books, record, fund.deposits(record));
    case 'assessment':
      return fund.assessable(record);
    case 'voluntary-contribution':
      return offers(books, record);
    case 'gains-haircut':
      return haircuts(books, record, undefined);
  }
}

/** What a layer is bound to give before a later one is reached. */
export function usable(books: Books, record: DefaultRecord, layer: MutualLayer): bigint {
  const { allOrNothingContributions } = books.rules.readings;
  if (layer === 'gains-haircut') {
    if (!mayCut(books, record)) return 0n;
    return cuttable(books, record, collectsLeft(books, record).collects.total());
  }
  const left = available(books, record, layer).total();
  if (layer === 'voluntary-contribution' && allOrNothingContributions) {
    // Offers are weighed against the shortfall as it was before the cycle's haircuts.
    return left < record.shortfall + books.today.cuts.total() ? 0n : left;
  }
  if (layer === 'voluntary-contribution') return left;
  return withReserves(record) ? 0n : left;
}

export function fairShares(
  books: Books,
  record: DefaultRecord,
  layer: MutualLayer,
  amount: bigint,
): Tally {
  if (layer === 'gains-haircut') return haircuts(books, record, amount);
  const limits = available(books, record, layer);
  if (layer === 'voluntary-contribution' && books.rules.readings.allOrNothingContributions) {
    return limits.total() < record.shortfall ? new Tally() : proRata(amount, limits);
  }
  if (layer !== 'assessment' || record.waterfall === 'base') return proRata(amount, limits);
  const required = limits.with((_, member) => record.terms.get(member)?.fund ?? 0n);
  return proRataCapped(amount, required, limits);
}

function offers(books: Books, { waterfall, pastHaircuts }: DefaultRecord): Tally {
  if (pastHaircuts) return new Tally();
  const standing = books.today.told('contribution').filter((offer) => {
    if (offer.waterfall !== waterfall) return false;
    if (books.members.has(offer.party)) return !books.defaulters.has(offer.party);
    const holder = books.register.holder(offer.party);
    return holder !== undefined && !books.inDefault.has(holder);
  });
  const offered = Tally.of(standing.map(({ party, amount }) => [party, amount]));
  return offered.with((amount, party) => amount - books.today.offersTaken[waterfall].at(party));
}

/** A window is open to it, or the rulebook has one that it would open. */
function mayCut(books: Books, { waterfall, pastHaircuts }: DefaultRecord): boolean {
  if (pastHaircuts || books.rules.parameters[`${waterfall}Haircuts`] === 'none') return false;
  const window = books.windows.get(waterfall);
  return !window || (window.days > 0 && books.date <= window.lastDay);
}

/** 802.B.7(b)(v)(B): each account's cut of an amount, or with none given, the most that it can lose. */
function haircuts(books: Books, record: DefaultRecord, amount: bigint | undefined): Tally {
  if (!mayCut(books, record) || !books.windows.has(record.waterfall)) return new Tally();
  const { collects, gains } = collectsLeft(books, record);
  if (amount === undefined) {
    return Tally.of(
      [...collects].flatMap(([group, collect]) =>
        [...(gains.get(group) ?? [])].map(([id, gain]) => [id, least(gain, collect)] as const),
      ),
    );
  }
  const cuts = proRata(cuttable(books, record, least(amount, collects.total())), collects);
  return Tally.of(
    [...cuts].flatMap(([group, cut]) => [...proRata(cut, gains.get(group) ?? new Tally())]),
  );
}

function collectsLeft(
  books: Books,
  { waterfall }: DefaultRecord,
): { collects: Tally; gains: Map<string, Tally> } {
  const { today, register } = books;
  const nets = new Tally();
  const gains = new Map<string, Tally>();
  for (const [id, variation] of today.variation ?? []) {
    const holder = register.holder(id);
    if (holder?.waterfall !== waterfall || today.inDefault.has(holder)) continue;
    const group = books.poolOf(holder);
    const left = variation - today.cuts.at(id);
    nets.add(group, left);
    if (left > 0n) gains.set(group, (gains.get(group) ?? new Tally()).set(id, left));
  }
  return { collects: nets.with(positivePart), gains };
}

function cuttable({ rules }: Books, record: DefaultRecord, amount: bigint): bigint {
  return rules.readings.haircutsOnlyForVariation ? least(amount, record.unpaidVariation) : amount;
}
