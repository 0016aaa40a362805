import { addDays, type IsoDate, weekday } from './dates';

const FIXED = [
  { name: "New Year's Day", day: '01-01' },
  { name: 'Juneteenth', day: '06-19', since: '2022' },
  { name: 'Independence Day', day: '07-04' },
  { name: 'Veterans Day', day: '11-11' },
  { name: 'Christmas Day', day: '12-25' },
];

/** Each falls on the one such weekday in its range of seven days. */
const FLOATING = [
  { name: 'Martin Luther King Jr. Day', on: 1, from: '01-15', to: '01-21', since: '1986' },
  { name: "Washington's Birthday", on: 1, from: '02-15', to: '02-21' },
  { name: 'Memorial Day', on: 1, from: '05-25', to: '05-31' },
  { name: 'Labor Day', on: 1, from: '09-01', to: '09-07' },
  { name: 'Columbus Day', on: 1, from: '10-08', to: '10-14' },
  { name: 'Thanksgiving Day', on: 4, from: '11-22', to: '11-28' },
];

/** The Federal Reserve moves a Sunday holiday to Monday, and does not move a Saturday one. */
export function holidayName(date: IsoDate): string | undefined {
  const on = weekday(date);
  const today = date.slice(5);
  const movedFrom = on === 1 ? addDays(date, -1).slice(5) : today;
  const holiday =
    FIXED.find(({ day }) => day === today || day === movedFrom) ??
    FLOATING.find((rule) => rule.on === on && rule.from <= today && today <= rule.to);
  return holiday && date >= (holiday.since ?? '') ? holiday.name : undefined;
}
