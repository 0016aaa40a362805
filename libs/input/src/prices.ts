import { BadValue } from './bad-value';
import { readDigits, shiftPoint, withSign } from './digits';
import { notA, splitSignAndDollars } from './numbers';
import type { Spelling } from './settings';
import { quoted } from './terminal';

/** A Treasury quote's third digit is the first decimal of a number of eighths, so never 4 or 9. */
const EIGHTH_DIGITS = '01235678';
const VULGAR_EIGHTHS = '⅛¼⅜½⅝¾⅞';

/** `whole` and so many 256ths, which take eight decimals exactly. */
function plus256ths(whole: string, count: number): string {
  return shiftPoint(String(BigInt(whole) * 100_000_000n + BigInt(count) * 390_625n), -8);
}

function in32nds(whole: string, tail: string): string | undefined {
  const [, count, last = '0'] = /^([0-2]\d|3[01])([0-35-8+])?$/.exec(tail) ?? [];
  if (count === undefined) return undefined;
  return plus256ths(whole, Number(count) * 8 + EIGHTH_DIGITS.indexOf(last === '+' ? '5' : last));
}

function inEighths(whole: string, tail: string): string | undefined {
  return /^[0-7]$/.test(tail) ? plus256ths(whole, Number(tail) * 32) : undefined;
}

/** What a quote's own digits suggest: one after the mark is eighths, and two or three are 32nds. */
export function fractionsShownBy(text: string): Spelling['fractions'] {
  const tail = /\d['-](\d{1,3}|\d\d\+)\)?$/.exec(text)?.[1];
  return tail === undefined ? undefined : tail.length === 1 ? 'eighths' : '32nds';
}

/** `440'6` or `113-11+`. */
function readTicks(text: string, original: string, { fractions }: Spelling): string | undefined {
  const [, whole, mark, tail = ''] = /^(\d+)(['-])(\d{1,3}|\d\d\+)$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const style = fractions ?? fractionsShownBy(text);
  const price = style === '32nds' ? in32nds(whole, tail) : inEighths(whole, tail);
  if (price === undefined) {
    throw new BadValue(
      `${quoted(original)} is not a price in ${style}`,
      "32nds are like 113'11, 113'115 or 113-11+, and eighths like 440'6; the setting is fractions",
    );
  }
  // No Treasury future trades below 10, but a Swiss spreadsheet writes 4'250 for 4250.
  if (!fractions && mark === "'" && /^[1-9]$/.test(whole) && /^\d{3}$/.test(tail)) {
    throw new BadValue(
      `${quoted(original)} could be ${price} or ${whole}${tail}`,
      `set fractions to 32nds for ${price}, or leave out the apostrophe`,
    );
  }
  return price;
}

/** `440 3/4` or `440¾`. */
function readSpeltFraction(text: string): string | undefined {
  const [, before, vulgar] = /^(\d+) ?([⅛¼⅜½⅝¾⅞])$/.exec(text) ?? [];
  if (before && vulgar) return plus256ths(before, (VULGAR_EIGHTHS.indexOf(vulgar) + 1) * 32);
  const [, whole, top, bottom] = /^(\d+)[ -](\d+)\/(2|4|8|16|32|64|128|256)$/.exec(text) ?? [];
  if (whole === undefined || Number(top) >= Number(bottom)) return undefined;
  return plus256ths(whole, (Number(top) * 256) / Number(bottom));
}

/** A decimal, or a quote in 32nds or eighths, as a plain decimal in the units of the quote. */
export function parsePrice(text: string, spelling: Spelling = {}): string {
  const [negative, rest] = splitSignAndDollars(text);
  const doubted = spelling.decimalMark === 'probably-point' && rest.includes(',');
  const price =
    readTicks(rest, text, spelling) ??
    readSpeltFraction(rest) ??
    readDigits(rest, text, doubted ? { decimalMark: 'unsure' } : spelling);
  if (price === undefined) throw notA('a price', text, "write it like -37.63, 113'115 or 440'6");
  return withSign(negative, price);
}
