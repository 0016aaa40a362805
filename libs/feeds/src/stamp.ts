import { BadValue, quoted } from '@clearfall/input';

// ISO 8601, or FIX's 20200417-21:00:00.000.
const TIME = /^(\d{4})-?(\d\d)-?(\d\d)[T-](\d\d:\d\d)(:\d\d)?(?:\.(\d+))?(Z|[-+]\d\d:\d\d)?$/;

/** A time in UTC with nine decimals, which sorts as text. FIX times have no zone, and are UTC. */
export function stampOf(time: string): string {
  const [, year, month, day, clock, seconds = ':00', fraction = '', zone = 'Z'] =
    TIME.exec(time) ?? [];
  const whole = new Date(`${year}-${month}-${day}T${clock}${seconds}${zone}`);
  if (!(whole.getUTCFullYear() >= 1900 && whole.getUTCFullYear() <= 9999)) {
    throw new BadValue(`${quoted(time)} is not a time`, 'write it like 2020-04-17T21:00:00Z');
  }
  return `${whole.toISOString().slice(0, 20)}${fraction.padEnd(9, '0').slice(0, 9)}Z`;
}

export const shortStamp = (stamp: string): string => stamp.replace(/\.?0*Z$/, 'Z');
