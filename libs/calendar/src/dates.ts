/** `YYYY-MM-DD`. Dates in this spelling compare as text. */
export type IsoDate = string;

const DAY_MS = 86_400_000;

// A swap's schedule calls these thousands of times, and Date's own parser and printer are slow.
function dayNumber(date: IsoDate): number {
  return Date.UTC(+date.slice(0, 4), +date.slice(5, 7) - 1, +date.slice(8)) / DAY_MS;
}

function padded(part: number, digits: number): string {
  return String(part).padStart(digits, '0');
}

export function addDays(date: IsoDate, days: number): IsoDate {
  const day = new Date((dayNumber(date) + days) * DAY_MS);
  return `${padded(day.getUTCFullYear(), 4)}-${padded(day.getUTCMonth() + 1, 2)}-${padded(day.getUTCDate(), 2)}`;
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return dayNumber(to) - dayNumber(from);
}

/** False for an impossible date, such as 30 February. */
export function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && addDays(text, 0) === text;
}

/** 0 is Sunday. */
export function weekday(date: IsoDate): number {
  return new Date(dayNumber(date) * DAY_MS).getUTCDay();
}
