import type { RunEventOf, Waterfall } from '@clearfall/contracts';
import type { Books } from '../books';
import { businessDaysAfter } from '../business-days';
import type { DefaultRecord } from '../default-record';

const CLAUSE = '802.B.7(b)(v)(C)';

function defaultsIn(books: Books, waterfall: Waterfall): DefaultRecord[] {
  return [...books.defaults.values()].filter((record) => record.waterfall === waterfall);
}

export function checkWindowSet(books: Books, event: RunEventOf<'window-set'>): void {
  const { waterfall, firstDay, lastDay, days, oneCycle } = event;
  const { parameters, readings } = books.rules;
  const open = books.windows.get(waterfall);
  const opener = defaultsIn(books, waterfall).find(
    (record) => record.shortfall > 0n && !record.pastHaircuts,
  );
  const period = open?.period ?? opener?.period;
  const kind = parameters[`${waterfall}Haircuts`];
  if (!period || kind === 'none')
    return books.find('dates', CLAUSE, 'a haircut window opens without cause');

  period.haircutDays -= open?.days ?? 0;
  const left = readings.repeatHaircutWindows
    ? Infinity
    : parameters.maxHaircutDays - period.haircutDays;
  // Each of a cycle's orders sets the length in turn.
  const orders = books.today.told('haircut-days').filter((order) => order.waterfall === waterfall);
  const lengths = [
    books.haircutDays.get(waterfall) ?? parameters.haircutDays,
    ...(open ? orders.map((order) => order.days) : []),
  ];
  const allowed = kind === 'final-cycle' ? [1] : lengths.map((length) => Math.min(length, left));
  if (!allowed.includes(days))
    books.find('dates', CLAUSE, `a haircut window lasts ${days} days, not ${allowed[0]}`);
  const from = open?.firstDay ?? books.date;
  books.expect(
    'dates',
    CLAUSE,
    'the haircut window',
    `${firstDay} to ${lastDay}`,
    `${from} to ${businessDaysAfter(from, days - 1)}`,
  );
  period.haircutDays += days;
  books.windows.set(waterfall, { firstDay, lastDay, days, oneCycle, period });
}

export function checkWindowClosed(books: Books, { waterfall }: RunEventOf<'window-closed'>): void {
  const window = books.windows.get(waterfall);
  if (!window) return books.find('dates', CLAUSE, 'a haircut window closes that is not open');
  const { today } = books;
  const ended =
    today.told('bankruptcy').length +
      today.told('wind-down').length +
      today.told('forecast').length >
    0;
  if (!isOver(books, waterfall) && !ended)
    books.find('dates', CLAUSE, `a haircut window closes before the end of ${window.lastDay}`);
  books.windows.delete(waterfall);
  today.closed.set(waterfall, { lapsed: window.lastDay < books.date });
  for (const record of defaultsIn(books, waterfall)) {
    record.pastHaircuts = true;
    for (const holder of record.accounts) today.mustEnd.add(holder);
  }
}

function isOver(books: Books, waterfall: Waterfall): boolean {
  const window = books.windows.get(waterfall);
  if (!window) return false;
  const { date, session } = books.today.cycle;
  const oneCycle =
    window.days === 0 || books.rules.parameters[`${waterfall}Haircuts`] === 'final-cycle';
  return oneCycle || date > window.lastDay || (date === window.lastDay && session === 'end-of-day');
}

export function checkWindowsEnded(books: Books): void {
  for (const [waterfall, { lastDay }] of books.windows) {
    if (isOver(books, waterfall))
      books.find('dates', CLAUSE, `a haircut window stays open after ${lastDay}`);
  }
}
