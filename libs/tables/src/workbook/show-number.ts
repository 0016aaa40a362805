import { addDays } from '@clearfall/calendar';
import { Decimal } from '@clearfall/money';
import type { NumberStyle } from './number-styles';

/** Day 0 of the two date systems, for every date since March 1900. */
export const EPOCHS = { from1900: '1899-12-30', from1904: '1904-01-01' };

const LAST_DAY = 2_950_000;
const DAY_SECONDS = 86_400;
/** Excel takes 1900 for a leap year. */
const FALSE_LEAP_DAY = 60;

/**
 * A stored number as Excel shows it in full. Excel keeps 15 digits, and writes two more of binary
 * noise: 0.30000000000000004. Whole cents are kept however long the amount.
 */
function withoutNoise(stored: string): Decimal {
  const number = new Decimal(stored);
  const places = Math.max(2, 14 - number.e);
  return number.toDecimalPlaces(places);
}

/** The date, or the time if there is no date. Excel shows the nearest second. */
function showDate(serial: Decimal, epoch: string): string {
  const seconds = Math.round(serial.toNumber() * DAY_SECONDS);
  const day = Math.floor(seconds / DAY_SECONDS);
  if (day === 0) return new Date(seconds * 1000).toISOString().slice(11, 19);
  if (epoch !== EPOCHS.from1900 || day > FALSE_LEAP_DAY) return addDays(epoch, day);
  return day === FALSE_LEAP_DAY ? '1900-02-29' : addDays(epoch, day + 1);
}

/** Digits fill the mask from the right, and any left over go in front. */
function showId(number: string, mask: string): string {
  const places = mask.split('0').length - 1;
  const digits = number.padStart(places, '0');
  const spare = digits.length - places;
  let next = spare;
  return digits.slice(0, spare) + mask.replace(/0/g, () => digits.charAt(next++));
}

export function showNumber(stored: string, style: NumberStyle, epoch: string): string {
  if (style.kind === 'plain' && /^-?\d+$/.test(stored)) return stored;
  if (!/^[-+]?(\d{1,40}\.?|\d{0,40}\.\d{1,40})(e[-+]?\d{1,2})?$/i.test(stored)) return stored;
  if (style.kind === 'unreadable') return style.text;
  const number = withoutNoise(stored);
  if (style.kind === 'unit') return number.times(`1e${style.power}`).toFixed() + style.unit;
  if (number.isNegative()) return number.toFixed();
  if (style.kind === 'date' && number.lt(LAST_DAY)) return showDate(number, epoch);
  if (style.kind === 'id' && number.isInteger()) return showId(number.toFixed(), style.mask);
  return number.toFixed();
}
