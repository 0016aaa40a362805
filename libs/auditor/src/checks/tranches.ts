import { ALL_PRODUCT_CLASSES, BASE_PRODUCT_CLASS, type Member } from '@clearfall/contracts';
import { least, positivePart, Tally, timesTowardZero } from '../arithmetic';
import type { Books } from '../books';
import type { DefaultRecord } from '../default-record';

export function inTranches(books: Books, { waterfall }: DefaultRecord): boolean {
  return books.tranched && waterfall === 'base';
}

/** 802.B.4.v: something is held back for a class whose loss is not final. */
export function withReserves({ pendingClasses }: DefaultRecord): boolean {
  return pendingClasses.length > 0;
}

/** Deposits without the pending classes' tranches, which only 802.C opens. */
export function outsideReserves(books: Books, record: DefaultRecord, deposits: Tally): Tally {
  if (!inTranches(books, record) || !withReserves(record) || record.reservesInUse) return deposits;
  // A pending class may draw on its own tranche.
  const reserved = record.pendingClasses.filter(
    (name) => !record.classes.has(name) && !record.classes.has(ALL_PRODUCT_CLASSES),
  );
  return deposits.with((deposit, id) => {
    const member = books.members.get(id);
    if (!member || member.baseFund === 0n) return deposit;
    const parts = classParts(member);
    const pending = parts.with((part, name) => (reserved.includes(name) ? part : 0n));
    const used = record.charged('guaranty-fund').at(id);
    // Other defaults draw on the reserve first, so it is a part of the whole requirement.
    const whole = record.terms.get(id)?.fund ?? 0n;
    const reused = books.rules.readings.reuseReplenishedDeposits ? used : 0n;
    const held = timesTowardZero(
      (whole * pending.total()) / member.baseFund,
      books.rules.parameters.trancheShare,
    );
    // Each tranche is rounded on its own.
    const rounding = BigInt(2 * parts.size);
    return least(deposit, positivePart(whole + reused - held - used + rounding));
  });
}

function classParts({ baseFund, baseFundByClass = {} }: Member): Tally {
  const parts = Tally.of(Object.entries(baseFundByClass));
  parts.add(BASE_PRODUCT_CLASS, baseFund - parts.total());
  return parts;
}
