import { addBusinessDays } from './business-days';
import { addDays, type IsoDate } from './dates';

/** A date and an `HH:MM` in Eastern time. */
export interface Moment {
  date: IsoDate;
  time: string;
}

/** Fedwire's day opens on the calendar day before each Business Day. */
export interface FedwireHours {
  opens: string;
  closes: string;
}

function shifted({ date, time }: Moment, hours: number): Moment {
  const hour = Number(time.slice(0, 2)) + hours;
  const days = Math.floor(hour / 24);
  return {
    date: addDays(date, days),
    time: String(hour - 24 * days).padStart(2, '0') + time.slice(2),
  };
}

/**
 * 802.B.5: a call made on a Business Day is due by Fedwire's close, but one made in its last hour,
 * an hour after it next opens. A call while it is shut is treated like the latter.
 */
export function assessmentDue(call: Moment, { opens, closes }: FedwireHours): Moment {
  const close = { date: call.date, time: closes };
  if (call.time < shifted(close, -1).time) return close;
  const nextDay = addBusinessDays(call.date, 1);
  const opening = { date: addDays(nextDay, -1), time: opens };
  const hasOpened = opening.date === call.date && call.time >= opens;
  return hasOpened ? { date: nextDay, time: closes } : shifted(opening, 1);
}
