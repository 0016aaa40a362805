import { addDays, daysBetween, isBusinessDay, type IsoDate } from '@clearfall/calendar';

/** Days since 1970-01-01, so that a curve does no work on text. */
export type Day = number;
export type Calendar = (date: IsoDate) => boolean;

/** A loan from one day to another, at simple interest on ACT/360. */
export interface Term {
  from: Day;
  to: Day;
}

export interface Coupon {
  paid: Day;
  /** The days that accrue, of a year of 360. */
  days: number;
}

export interface FloatingCoupon extends Coupon {
  fixingDate: IsoDate;
  /** The three months that the fixing is for, which may end a little after the period does. */
  index: Term;
}

export interface Schedule {
  fixed: Coupon[];
  floating: FloatingCoupon[];
}

export const DAYS_IN_YEAR = 360;
export const SPOT_DAYS = 2;
const FIXED_MONTHS = 6;
const FLOATING_MONTHS = 3;

export function dayOf(date: IsoDate): Day {
  return daysBetween('1970-01-01', date);
}

function partsOf(date: IsoDate): [year: number, month: number, day: number] {
  return [Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8))];
}

/** The same day of another month, or its last day if it is shorter. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const [year, month, day] = partsOf(date);
  const sameDay = Date.UTC(year, month - 1 + months, day);
  const lastDay = Date.UTC(year, month + months, 0);
  return new Date(Math.min(sameDay, lastDay)).toISOString().slice(0, 10);
}

function roll(date: IsoDate, step: number, isOpen: Calendar): IsoDate {
  let day = date;
  while (!isOpen(day)) day = addDays(day, step);
  return day;
}

function modifiedFollowing(date: IsoDate, isOpen: Calendar): IsoDate {
  const following = roll(date, 1, isOpen);
  return following.slice(0, 7) === date.slice(0, 7) ? following : roll(date, -1, isOpen);
}

export function threeMonthsFrom(date: IsoDate, isOpen: Calendar = isBusinessDay): Term {
  const end = modifiedFollowing(addMonths(date, FLOATING_MONTHS), isOpen);
  return { from: dayOf(date), to: dayOf(end) };
}

/** 30/360, bond basis. */
function thirtyDayCount(from: IsoDate, to: IsoDate): number {
  const [fromYear, fromMonth, fromDay] = partsOf(from);
  const [toYear, toMonth, toDay] = partsOf(to);
  const first = Math.min(fromDay, 30);
  const last = first === 30 ? Math.min(toDay, 30) : toDay;
  return 360 * (toYear - fromYear) + 30 * (toMonth - fromMonth) + last - first;
}

/** Counted back from the end, so that a broken period comes first. */
function periods(
  { start, end }: { start: IsoDate; end: IsoDate },
  months: number,
  isOpen: Calendar,
): [from: IsoDate, to: IsoDate][] {
  const first = modifiedFollowing(start, isOpen);
  const found: [IsoDate, IsoDate][] = [];
  let to = modifiedFollowing(end, isOpen);
  for (let count = 1; to > first; count++) {
    const regular = modifiedFollowing(addMonths(end, -months * count), isOpen);
    const from = regular > first ? regular : first;
    found.push([from, to]);
    to = from;
  }
  return found.reverse();
}

function fixingDateOf(start: IsoDate, isOpen: Calendar): IsoDate {
  let date = start;
  for (let left = SPOT_DAYS; left > 0; left--) date = roll(addDays(date, -1), -1, isOpen);
  return date;
}

/** Fixed every six months on 30/360, against floating every three on ACT/360. */
export function scheduleOf(
  dates: { start: IsoDate; end: IsoDate },
  isOpen: Calendar = isBusinessDay,
): Schedule {
  return {
    fixed: periods(dates, FIXED_MONTHS, isOpen).map(([from, to]) => ({
      paid: dayOf(to),
      days: thirtyDayCount(from, to),
    })),
    floating: periods(dates, FLOATING_MONTHS, isOpen).map(([from, to]) => ({
      paid: dayOf(to),
      days: daysBetween(from, to),
      fixingDate: fixingDateOf(from, isOpen),
      index: threeMonthsFrom(from, isOpen),
    })),
  };
}
