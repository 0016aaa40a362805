import { addDays } from '@clearfall/calendar';
import { Decimal } from '@clearfall/money';

/** What a cell's format adds to the meaning of its number. `zeros` pads an id: `00042`. */
export type NumberStyle = 'plain' | 'date' | 'percent' | { zeros: number };

const LAST_DAY = 2_950_000;

/** ECMA-376 part 1, 18.8.30 lists the formats that have an id and no code. */
export function styleOf(id: number, code?: string): NumberStyle {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36;
    return isDate || (id >= 50 && id <= 58) ? 'date' : 'plain';
  }
  if (/^0{2,}$/.test(code)) return { zeros: code.length };
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/[dy]/i.test(symbols)) return 'date';
  return symbols.includes('%') ? 'percent' : 'plain';
}

/**
 * A stored number as Excel shows it in full. Excel keeps 15 digits, and writes two more of binary
 * noise: 0.30000000000000004. Whole cents are kept however long the amount.
 */
function withoutNoise(stored: string): Decimal {
  const number = new Decimal(stored);
  const places = Math.max(2, 14 - number.e);
  return number.toDecimalPlaces(places);
}

export function showNumber(stored: string, style: NumberStyle, epoch: string): string {
  if (style === 'plain' && /^-?\d+$/.test(stored)) return stored;
  if (!/^-?\d{1,40}(\.\d{1,40})?(e[-+]?\d\d?)?$/i.test(stored)) return stored;
  const number = withoutNoise(stored);
  if (style === 'percent') return `${number.times(100).toFixed()}%`;
  if (style === 'date' && number.gte(1) && number.lt(LAST_DAY)) {
    return addDays(epoch, number.floor().toNumber());
  }
  const padded = typeof style === 'object' && number.isInteger() && !number.isNegative();
  return padded ? number.toFixed().padStart(style.zeros, '0') : number.toFixed();
}
