import { type Cents, toFraction } from '@clearfall/money';
import { BadValue } from './bad-value';
import { readDigits, shiftPoint, splitSign, tidy, withSign } from './digits';
import type { Spelling } from './settings';
import { quoted } from './terminal';

const SCALE = /^(.*?\d\.?) ?(k|thousand|m|mm|mn|million|b|bn|billion|tn|trillion)$/i;
const DOLLARS = /^(?:US\$|USD|\$) ?| ?(?:USD|\$)$/i;
const OTHER_CURRENCY = /\p{Sc}|^[A-Z]{3} ?\d|\d ?[A-Z]{3}$/u;

function zerosOf(scale: string): number {
  if (/^(k|th)/i.test(scale)) return 3;
  return { m: 6, b: 9, t: 12 }[scale.charAt(0).toLowerCase()] ?? 0;
}

export function notA(what: string, text: string, hint?: string): BadValue {
  if (text.trim() === '') return new BadValue(`is empty, but must be ${what}`);
  return new BadValue(`${quoted(text)} is not ${what}`, hint);
}

function thousandsHint(text: string): string | undefined {
  return /[1-9]\d*\.\d{3}(?!\d)/.test(text)
    ? 'if the point sets off thousands, set decimalMark to comma'
    : undefined;
}

/** The sign may stand inside or outside the dollar sign, but only once. */
export function splitSignAndDollars(text: string): [negative: boolean, rest: string] {
  const [outside, rest] = splitSign(tidy(text));
  const bare = rest.replace(DOLLARS, '');
  return outside || bare === rest ? [outside, bare] : splitSign(bare);
}

/** `1250000.5`, `1,250,000.50`, `$1.25m`, `300k`, `2bn`, `(1,000)`. It may be negative. */
export function parseAmount(text: string, spelling: Spelling = {}): Cents {
  if (/^\d{1,30}$/.test(text)) return BigInt(text) * 100n;
  // A spreadsheet's accounting format shows zero as a dash.
  if (/^\s*\$\s*-\s*$/.test(text)) return 0n;
  const [negative, rest] = splitSignAndDollars(text);
  const [, digits = rest, scale = ''] = SCALE.exec(rest) ?? [];
  const dollars = readDigits(digits, text, spelling, scale ? undefined : 2);
  if (dollars === undefined) {
    const hint = OTHER_CURRENCY.test(rest)
      ? 'amounts are in US dollars'
      : 'write it like 1250000.50, "1,250,000.50" or $1.25m';
    throw notA('an amount', text, hint);
  }
  const [cents, fraction] = toFraction(shiftPoint(dollars, zerosOf(scale) + 2));
  if (fraction > 1n) {
    throw new BadValue(`${quoted(text)} has a fraction of a cent`, thousandsHint(text));
  }
  return negative ? -cents : cents;
}

/** Whole contracts: `-40000`, `1,000`, `(1,000)`, `1000.0`. */
export function parseQuantity(text: string, spelling: Spelling = {}): number {
  // Adding 0 turns -0 into 0.
  if (/^-?\d{1,15}$/.test(text)) return Number(text) + 0;
  // A formatted book has a million of these, so they skip the general reading below.
  const isGrouped = /^-?[1-9]\d{0,2}(?:,\d{3}){1,4}$/.test(text);
  if (isGrouped && spelling.decimalMark !== 'comma' && spelling.decimalMark !== 'unsure') {
    return Number(text.replaceAll(',', ''));
  }
  const [negative, rest] = splitSign(tidy(text));
  const decimal = readDigits(rest, text, spelling, 0);
  if (decimal === undefined) throw notA('a whole number', text);
  if (decimal.includes('.')) {
    throw new BadValue(
      `${quoted(text)} is not a whole number: it has a fraction`,
      thousandsHint(text),
    );
  }
  if (decimal.length > 15) throw new BadValue(`${quoted(text)} has more than 15 digits`);
  return Number(withSign(negative, decimal));
}

/** Any number, as a plain decimal without needless zeros: `5e-07` gives `0.0000005`. */
export function parseDecimal(text: string, spelling: Spelling = {}): string {
  const [negative, rest] = splitSignAndDollars(text);
  const decimal = readDigits(rest, text, spelling);
  if (decimal === undefined) throw notA('a number', text);
  return withSign(negative, decimal);
}

/** `275%` and `2.75` both give `2.75`. It may be negative. */
export function parseRatio(text: string, spelling: Spelling = {}): string {
  const [negative, rest] = splitSign(tidy(text));
  const digits = rest.replace(/ ?%$/, '');
  const decimal = readDigits(digits, text, spelling);
  if (decimal === undefined) throw notA('a ratio', text, 'write it like 2.75 or 275%');
  return withSign(negative, shiftPoint(decimal, digits === rest ? 0 : -2));
}
