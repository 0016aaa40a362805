// The Federal Reserve's calendar, worked out apart from the rules' own.

const DAY = 86_400_000;
const [MONDAY, THURSDAY] = [1, 4];

/** Month, weekday, and the first day of the month on which the holiday can fall. */
const FLOATING = [
  [1, MONDAY, 15],
  [2, MONDAY, 15],
  [5, MONDAY, 25],
  [9, MONDAY, 1],
  [10, MONDAY, 8],
  [11, THURSDAY, 22],
] as const;

export function daysAfter(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

function isFixedHoliday(date: string): boolean {
  const day = date.slice(5);
  return ['01-01', '07-04', '11-11', '12-25'].includes(day) || (day === '06-19' && date >= '2022');
}

function isBusinessDay(date: string): boolean {
  const at = new Date(date);
  const [month, day, weekday] = [at.getUTCMonth() + 1, at.getUTCDate(), at.getUTCDay()];
  if (weekday === 0 || weekday === 6 || isFixedHoliday(date)) return false;
  if (weekday === MONDAY && isFixedHoliday(daysAfter(date, -1))) return false;
  return !FLOATING.some(
    ([m, w, from]) => m === month && w === weekday && day >= from && day < from + 7,
  );
}

export function businessDaysAfter(date: string, days: number): string {
  let reached = date;
  for (let left = days; left > 0;) {
    reached = daysAfter(reached, 1);
    if (isBusinessDay(reached)) left -= 1;
  }
  return reached;
}
