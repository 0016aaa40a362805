import type { Charged, RunEventOf } from '@clearfall/contracts';
import { timesTowardZero } from '../arithmetic';
import type { Books } from '../books';
import { businessDaysAfter, daysAfter } from '../business-days';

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

export function checkPassedOn(books: Books, event: RunEventOf<'passed-on'>): void {
  const { owner, counterparty, assessment, amount } = event;
  const shareOf = (carrier: string, carried: string): string | undefined =>
    new Map(Object.entries(books.members.get(carrier)?.carries ?? {})).get(carried);
  const shares = [shareOf(owner, counterparty), shareOf(counterparty, owner)];
  const share = shares.includes(event.share) ? event.share : '0';
  const what = `the assessment passed between ${owner} and ${counterparty}`;
  books.expect('shares', '802.B.5', what, amount, timesTowardZero(assessment, share));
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
  books.funds[waterfall].withdraw(owner);
}
