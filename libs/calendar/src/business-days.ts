import { addDays, type IsoDate, weekday } from './dates';
import { holidayName } from './holidays';

export function isBusinessDay(date: IsoDate): boolean {
  return weekday(date) % 6 !== 0 && holidayName(date) === undefined;
}

/** A sweep asks for the same few days in every trial, and working one out parses many dates. */
const added = new Map<string, IsoDate>();
const MOST_REMEMBERED = 4096;

/** The nth Business Day after a date, or before it for a negative count. */
export function addBusinessDays(date: IsoDate, count: number): IsoDate {
  const key = `${date} ${count}`;
  const remembered = added.get(key);
  if (remembered !== undefined) return remembered;
  let day = date;
  for (let left = Math.abs(count); left > 0;) {
    day = addDays(day, Math.sign(count));
    if (isBusinessDay(day)) left--;
  }
  if (added.size === MOST_REMEMBERED) added.clear();
  added.set(key, day);
  return day;
}

/** The Business Days from one date to another, both included. */
export function businessDays(from: IsoDate, to: IsoDate): IsoDate[] {
  const days: IsoDate[] = [];
  for (let day = from; day <= to; day = addDays(day, 1)) if (isBusinessDay(day)) days.push(day);
  return days;
}
