import { BadValue } from './bad-value';
import { LIMITS } from './limits';
import type { DecimalMark, Spelling } from './settings';
import { quoted } from './terminal';

const LARGEST_EXPONENT = 40;

// Thousands are set off by the other mark, a space or an apostrophe; India groups lakhs in twos.
const WITH_POINT =
  /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|[1-9]\d{0,2}(?:[ '_]\d{3})+)(?:\.(\d*))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '_]\d{3})+)(?:,(\d+))?$/;

function readWith(pattern: RegExp, digits: string): string | undefined {
  const match = /\d/.test(digits) ? pattern.exec(digits) : null;
  return match ? plain((match[1] ?? '').replace(/\D/g, ''), match[2] ?? '') : undefined;
}

function plain(whole: string, fraction: string): string {
  const decimals = fraction.replace(/0+$/, '');
  return (whole.replace(/^0+/, '') || '0') + (decimals ? `.${decimals}` : '');
}

/** Multiplies an unsigned plain decimal by a power of ten. */
export function shiftPoint(decimal: string, places: number): string {
  const [whole = '', fraction = ''] = decimal.split('.');
  const point = whole.length + places;
  const digits = ('0'.repeat(Math.max(0, -point)) + whole + fraction).padEnd(point, '0');
  return plain(digits.slice(0, Math.max(0, point)), digits.slice(Math.max(0, point)));
}

export function withSign(negative: boolean, decimal: string): string {
  return negative && decimal !== '0' ? `-${decimal}` : decimal;
}

/** Folds the look-alikes that word processors and locales put into numbers. */
export function tidy(text: string): string {
  if (text.length > LIMITS.valueCharacters) {
    throw new BadValue(`${quoted(text)} is longer than ${LIMITS.valueCharacters} characters`);
  }
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[’ʼ′]/g, "'")
    .replace(/[\u200b\u200e\u200f]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Takes off `-5`, `5-` or `(5)`. */
export function splitSign(text: string): [negative: boolean, rest: string] {
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(text);
  if (!negative) return [false, text.replace(/^\+ ?/, '')];
  return [true, (negative[1] ?? negative[2] ?? negative[3] ?? '').trim()];
}

/** The decimal mark that a cell proves its file to use, if it proves one. */
export function decimalMarkShownBy(cell: string): DecimalMark | undefined {
  if (cell.length > LIMITS.valueCharacters || !/[.,]/.test(cell)) return undefined;
  const digits = /^[-+($€£ ]*([\d.,' ]+?) ?(?:k|m|bn)?[-)%$€ ]*$/i.exec(tidy(cell))?.[1] ?? '';
  const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
  if (point === comma || !/\d$/.test(digits)) return undefined;
  return point ? 'point' : 'comma';
}

/**
 * Reads unsigned digits as a plain decimal, or gives undefined if they are no number. `original` is
 * for messages. A value with at most `places` decimals is seldom written with three, so there
 * `1.000` is doubted unless the mark is known.
 */
export function readDigits(
  text: string,
  original: string,
  { decimalMark }: Spelling,
  places?: number,
): string | undefined {
  const [, digits = text, exponent = '0'] = /^(.*)e([-+]?\d+)$/i.exec(text) ?? [];
  if (Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
  const [point, comma] = [readWith(WITH_POINT, digits), readWith(WITH_COMMA, digits)];
  let value = point ?? comma;
  if (value === undefined) return undefined;
  if (digits !== text && /^\d[.,]\d+$/.test(digits)) {
    // In scientific notation the mark after the first digit never sets off thousands.
    value = digits.replace(',', '.');
  } else if (decimalMark === 'point' || decimalMark === 'comma') {
    value = decimalMark === 'point' ? point : comma;
    if (value === undefined) {
      throw new BadValue(
        `${quoted(original)} is not a number in a file whose decimal mark is a ${decimalMark}`,
        'write every number one way, and set decimalMark if that is the wrong mark',
      );
    }
  } else if (point !== undefined && comma !== undefined && point !== comma) {
    const fits = places !== undefined && !shiftPoint(point, places).includes('.');
    if (decimalMark === 'unsure' || (fits && digits.includes('.'))) {
      throw new BadValue(
        `${quoted(original)} could be ${point} or ${comma}`,
        `set decimalMark to point for ${point}, or to comma for ${comma}`,
      );
    }
  } else if (places !== undefined && /^[1-9]\d*,\d{3,}$/.test(digits) && point === undefined) {
    throw new BadValue(
      `${quoted(original)} has a misplaced thousands separator, or a decimal comma`,
      `set decimalMark to comma if it is ${value}`,
    );
  }
  return shiftPoint(value, Number(exponent));
}
