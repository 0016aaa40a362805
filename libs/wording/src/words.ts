// Spelt without Intl, which is slow to start and differs from one machine to the next.
import { weekday } from '@clearfall/calendar';
import type { Layer, Waterfall } from '@clearfall/contracts';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const WEEKDAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');

export const WATERFALL_NAMES: Record<Waterfall, string> = { base: 'Base', irs: 'IRS' };

export const LAYER_NAMES: Record<Layer, string> = {
  'customer-collateral': "Customers' collateral",
  'defaulter-collateral': "Defaulter's collateral",
  'cme-contribution': 'CME contribution',
  'guaranty-fund': 'Guaranty fund',
  assessment: 'Assessments',
  'voluntary-contribution': 'Voluntary contributions',
  'gains-haircut': 'Gains haircuts',
};

/** As a sentence names them. */
export const LAYER_PHRASES: Record<Layer, string> = {
  'customer-collateral': "customers' collateral",
  'defaulter-collateral': "the defaulter's collateral",
  'cme-contribution': 'the CME contribution',
  'guaranty-fund': 'the guaranty fund',
  assessment: 'assessments',
  'voluntary-contribution': 'voluntary contributions',
  'gains-haircut': 'gains haircuts',
};

/** `9 Mar 2020` */
export function day(date: string): string {
  return `${Number(date.slice(8))} ${MONTHS[Number(date.slice(5, 7)) - 1]} ${date.slice(0, 4)}`;
}

/** `Mon 9 Mar 2020` */
export function namedDay(date: string): string {
  return `${WEEKDAYS[weekday(date)]} ${day(date)}`;
}

export function moment({ date, time }: { date: string; time: string }): string {
  return `${time} ET on ${day(date)}`;
}

export function grouped(count: number | bigint): string {
  return count < 1000 && count > -1000 ? String(count) : groupedDigits(String(count));
}

export function groupedDigits(whole: string): string {
  return whole.replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `A, B and C`, or `A, B and 9 others` past the limit. */
export function listed(names: readonly string[], most = 4): string {
  const shown =
    names.length > most
      ? [...names.slice(0, most - 1), `${grouped(names.length - most + 1)} others`]
      : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** `40,000 long` */
export function sided(quantity: number): string {
  return `${grouped(Math.abs(quantity))} ${quantity < 0 ? 'short' : 'long'}`;
}

/** To three figures, so that a rare event never reads as 0%. */
export function percentOf(fraction: number): string {
  const percent = Number((100 * fraction).toPrecision(3));
  if (fraction < 1 && percent === 100) return '>99.9%';
  return fraction > 0 && percent < 0.0001 ? '<0.0001%' : `${percent}%`;
}

export const KNOCK_ON =
  'Knock-on is the further loss of members that miss an assessment and default in turn. The layers meet both.';

/** Of a run that differs from the baseline only on the way. */
export function sameTotals(differsFromCycle: number | undefined): string {
  return `Its final totals are the baseline's, but what falls in each cycle differs, first in cycle ${differsFromCycle}.`;
}

/** `9 min 54 s`, which cannot be taken for a time of day. */
export function duration(seconds: number): string {
  const parts = {
    h: Math.floor(seconds / 3600),
    min: Math.floor(seconds / 60) % 60,
    s: seconds % 60,
  };
  const given = Object.entries(parts).filter(([, count]) => count > 0);
  return given.map(([unit, count]) => `${grouped(count)} ${unit}`).join(' ') || '0 s';
}
