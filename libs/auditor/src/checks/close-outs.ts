import type { ClosedOut } from '@clearfall/contracts';
import { Tally } from '../arithmetic';
import type { Books } from '../books';
import { businessDaysAfter, daysAfter } from '../business-days';
import { bondsOf } from '../register';

/** 818.B: the clock runs from a member's first notice. */
export function noteNotices(books: Books): void {
  for (const { member } of books.today.told('past-due-notice')) {
    if (books.mayElectFrom.has(member)) continue;
    books.mayElectFrom.set(
      member,
      businessDaysAfter(books.date, books.rules.parameters.exchangeDefaultDays),
    );
  }
}

/** 802.B.6(d) of the 2014 proposal. */
export function exchangeDefaultEndsBase({ rules, today, defaults }: Books): boolean {
  const afterDefault = [...defaults.values()].some(({ waterfall }) => waterfall === 'base');
  return (
    rules.parameters.baseTerminationEvents && afterDefault && today.told('close-out').length > 0
  );
}

export function checkClosedOut(books: Books, event: ClosedOut): void {
  const { member, waterfalls, rows, cause, clause } = event;
  const { today, register } = books;
  if (member !== undefined && !(books.date >= (books.mayElectFrom.get(member) ?? '9999'))) {
    books.find('dates', '818.B', `${member} may not elect close-out yet`);
  }
  if (cause === 'exchange-default' && !exchangeDefaultEndsBase(books))
    books.find('close-out', clause, 'Base ends without a Termination Event');
  if (cause === 'wind-down')
    books.expect('dates', clause, "the wind-down's cycle", today.cycle.session, 'intraday');
  const underRule818 = cause === 'bankruptcy' || cause === 'election';
  if (underRule818) {
    books.expect(
      'dates',
      '818.D',
      'the last day for close-out values',
      event.valueBy,
      daysAfter(books.date, books.rules.parameters.closeOutDays),
    );
  }
  const closing = register.holders.filter(
    (holder) =>
      waterfalls.includes(holder.waterfall) && (member === undefined || holder.member === member),
  );
  if (member === undefined) for (const waterfall of waterfalls) today.closedOut.add(waterfall);
  else for (const holder of closing) today.mustEnd.add(holder);

  const due = new Tally();
  for (const holder of closing) {
    if (books.inDefault.has(holder)) continue;
    const variation = today.inDefault.has(holder) ? 0n : (today.variation?.at(holder.id) ?? 0n);
    const settled = today.valued.has(holder) ? 0n : variation - today.cuts.at(holder.id);
    today.valued.add(holder);
    due.add(holder.member, settled + (underRule818 ? bondsOf(holder) : 0n));
    if (underRule818) Object.assign(holder, { performanceBond: 0n, excessBond: 0n });
  }
  if (underRule818)
    for (const [owner, deposit] of releaseDeposits(books, event)) due.add(owner, deposit);
  books.expectAll(
    'close-out',
    clause,
    'the close-out value',
    Tally.of(rows.map(({ owner, value }) => [owner, value])),
    due,
  );
  for (const { party, variation, extinguished, bonds, deposit, value } of rows) {
    books.expect(
      'close-out',
      clause,
      `the netted value of ${party}`,
      value,
      variation - extinguished + bonds + deposit,
    );
  }
}

function releaseDeposits(books: Books, { member, waterfalls }: ClosedOut): Tally {
  const deposits = new Tally();
  for (const firm of books.members.values()) {
    if ((member ?? firm.id) !== firm.id) continue;
    for (const waterfall of waterfalls) {
      const fund = books.funds[waterfall];
      const spent = fund.isReleased(firm.id) || books.defaulters.has(firm.id);
      const excess = firm[`${waterfall}ExcessDeposit`];
      if (!spent) deposits.add(firm.id, fund.deposit(firm.id, books.date) + excess);
      fund.release(firm.id);
    }
  }
  return deposits;
}
