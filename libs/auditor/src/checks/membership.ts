import type { Charged, RunEventOf } from '@clearfall/contracts';
import { timesTowardZero } from '../arithmetic';
import type { Books } from '../books';
import { businessDaysAfter, daysAfter } from '../business-days';
import type { DefaultRecord } from '../default-record';

function hourFrom(time: string, hours: number): string {
  return `${Number(time.slice(0, 2)) + hours}`.padStart(2, '0') + time.slice(2);
}

/** 802.B.5: by Fedwire's close, or if called in its last hour or later, an hour after it opens. */
export function checkDue(books: Books, { layer, due }: Charged): void {
  if (layer !== 'assessment') return;
  const { fedwireOpens, fedwireCloses } = books.rules.parameters;
  const { date, session, time = session === 'intraday' ? '12:00' : '17:00' } = books.today.cycle;
  const next = businessDaysAfter(date, 1);
  const eve = daysAfter(next, -1);
  let expected = `${eve} ${hourFrom(fedwireOpens, 1)}`;
  if (time < hourFrom(fedwireCloses, -1)) expected = `${date} ${fedwireCloses}`;
  if (eve === date && time >= fedwireOpens) expected = `${next} ${fedwireCloses}`;
  books.expect(
    'dates',
    '802.B.5',
    'the time to pay the assessment',
    `${due?.date} ${due?.time}`,
    expected,
  );
}

/** The share is of the net assessment so far, so that rounding does not pile up. */
export function checkPassedOn(
  books: Books,
  record: DefaultRecord,
  event: RunEventOf<'passed-on'>,
): void {
  const { owner, counterparty, amount } = event;
  const share = new Map(Object.entries(books.members.get(owner)?.carries ?? {})).get(counterparty);
  const what = `the assessment passed on by ${owner} to ${counterparty}`;
  record.passedOn.add(what, amount);
  const due = timesTowardZero(record.charged('assessment').at(owner), share ?? '0');
  books.expect('shares', '802.B.5', what, record.passedOn.at(what), due);
}

/** 802.B.5, 8G913.B: a member leaves with no positions, and answers for the running period. */
export function checkWithdrawn(
  books: Books,
  { owner, waterfall, releaseFrom }: RunEventOf<'withdrawn'>,
): void {
  const told = books.today
    .told('withdrawal')
    .some((order) => order.member === owner && order.waterfall === waterfall);
  const open = books.register.accountsOf(owner, waterfall).some((holder) => holder.open > 0);
  if (!told || open || books.defaulters.has(owner))
    books.find('defaults', '802.B.5', `${owner} may not withdraw`);
  const earliest = daysAfter(books.date, books.rules.parameters.releaseDays);
  if (releaseFrom < earliest)
    books.find('dates', '8G913.B', `${owner}'s deposit is released before ${earliest}`);
  books.funds[waterfall].withdraw(owner, releaseFrom);
}
