import { addDays, type IsoDate, isIsoDate } from '@clearfall/calendar';
import { BadValue } from './bad-value';
import { tidy } from './digits';
import { LIMITS } from './limits';
import { notA } from './numbers';
import type { DateOrder, Spelling } from './settings';
import { quoted } from './terminal';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:t|,? |-(?=\d\d:))\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt)?(?:[-+]\d\d:?(?:\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/. ]|年)(\d\d?)(?:[-/. ]|月)(\d\d?)日?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)(?:[-/ ]|\. ?)(\d\d?)(?:[-/ ]|\. ?)(\d{4}|\d\d)$/;
const DAY_MONTH = /^(\d\d?)(?:st|nd|rd|th)?(?: of)?[-/. ]*([a-z]{3,9})[-/., ]*(\d{4}|\d\d)$/;
const MONTH_DAY = /^([a-z]{3,9})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d\d)$/;
const YEAR_MONTH = /^(\d{4})[-/. ]([a-z]{3,9})[-/. ](\d\d?)$/;

type Part = string | undefined;

function withoutWeekdayAndTime(text: string): string {
  return tidy(text).toLowerCase().replace(WEEKDAY, '').replace(TIME, '');
}

/** Two-digit years run from 1969 to 2068, as in POSIX. */
function spell(year: Part = '', month: Part = '', day: Part = ''): string {
  const century = year.length === 4 ? '' : Number(year) < 69 ? '20' : '19';
  return `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
}

function monthNumber(name: Part = ''): string {
  return String(MONTHS.findIndex((month) => month.startsWith(name)) + 1);
}

function readSelfEvident(date: string): string | undefined {
  let parts = YEAR_FIRST.exec(date);
  if (parts) return spell(parts[1] ?? parts[4], parts[2] ?? parts[5], parts[3] ?? parts[6]);
  if ((parts = DAY_MONTH.exec(date))) return spell(parts[3], monthNumber(parts[2]), parts[1]);
  if ((parts = MONTH_DAY.exec(date))) return spell(parts[3], monthNumber(parts[1]), parts[2]);
  if ((parts = YEAR_MONTH.exec(date))) return spell(parts[1], monthNumber(parts[2]), parts[3]);
  return undefined;
}

function readYearLast(date: string, original: string, order?: DateOrder): string | undefined {
  const [, first, second, year] = YEAR_LAST.exec(date) ?? [];
  if (year === undefined) return undefined;
  const [dayFirst, monthFirst] = [spell(year, second, first), spell(year, first, second)];
  if (order) {
    const [chosen, other] = order === 'day-first' ? [dayFirst, monthFirst] : [monthFirst, dayFirst];
    if (isIsoDate(chosen) || !isIsoDate(other)) return chosen;
    throw new BadValue(
      `${quoted(original)} is not a date in a file whose dates are ${order}`,
      'write every date one way, and set dateOrder if that is the wrong order',
    );
  }
  const readings = new Set([dayFirst, monthFirst].filter(isIsoDate));
  if (readings.size > 0 && year.length === 2 && isIsoDate(spell(first, second, year))) {
    readings.add(spell(first, second, year));
  }
  if (readings.size < 2) return [...readings][0] ?? dayFirst;
  throw new BadValue(
    `${quoted(original)} could be ${[...readings].join(' or ')}`,
    'set dateOrder to day-first or month-first, or write it as YYYY-MM-DD',
  );
}

/** The order that a cell proves its file to use, if it proves one: `23/12/2013` is day first. */
export function dateOrderShownBy(cell: string): DateOrder | undefined {
  if (cell.length > LIMITS.valueCharacters) return undefined;
  const [, first, second, year] = YEAR_LAST.exec(withoutWeekdayAndTime(cell)) ?? [];
  if (year === undefined) return undefined;
  const dayFirst = isIsoDate(spell(year, second, first));
  if (dayFirst === isIsoDate(spell(year, first, second))) return undefined;
  // 20/03/05 may as well begin with its year.
  if (dayFirst && year.length === 2 && Number(year) <= 31) return undefined;
  return dayFirst ? 'day-first' : 'month-first';
}

/** A date in any spelling that has one meaning. A weekday or a time beside it is left out. */
export function parseDate(text: string, { dateOrder, serialEpoch }: Spelling = {}): IsoDate {
  if (isIsoDate(text)) return text;
  const spelt = withoutWeekdayAndTime(text);
  if (/^\d{5}(\.\d+)?$/.test(spelt)) {
    if (serialEpoch) return addDays(serialEpoch, Math.floor(Number(spelt)));
    throw notA('a date', text, "if it is a spreadsheet's day number, format the cells as dates");
  }
  const date = readSelfEvident(spelt) ?? readYearLast(spelt, text, dateOrder);
  if (date === undefined) throw notA('a date', text, 'write it as YYYY-MM-DD');
  if (!isIsoDate(date)) throw new BadValue(`${quoted(text)} is an impossible date`);
  return date;
}

/** `14:30`, `2:30 pm` or `2pm`, as `HH:MM`. */
export function parseTime(text: string): string {
  const [, hours, minutes, half] =
    /^(\d\d?)(?::([0-5]\d)(?::00)?)? ?(?:([ap])\.?m\.?)?$/.exec(tidy(text).toLowerCase()) ?? [];
  const hour = Number(hours);
  if (!(half ? hour >= 1 && hour <= 12 : minutes && hour <= 23)) {
    throw notA('a time of day', text, 'write it like 14:30');
  }
  const ofDay = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return `${String(ofDay).padStart(2, '0')}:${minutes ?? '00'}`;
}

/** `strftime` writes a zone as `-0500`, and PostgreSQL as `-05`. Both are `-05:00`. */
export function withZoneColon(time: string): string {
  return time.replace(
    /(?<=T[\d:.]{5,30})([-+]\d\d)(\d\d)?$/,
    (_, hours: string, minutes: string = '00') => `${hours}:${minutes}`,
  );
}
