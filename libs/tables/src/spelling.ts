import {
  dateOrderShownBy,
  decimalMarkShownBy,
  type ReadSettings,
  type Spelling,
} from '@clearfall/input';
import type { Grid } from './grid';

/**
 * A semicolon is how a spreadsheet saves where the comma is the decimal mark, so there `1,000` is
 * doubted until some other cell shows the mark. Elsewhere one stray `10,00` must not turn every
 * `1,000` into 1, so a decimal comma only raises doubt.
 */
function inferDecimalMark(cells: string[], separator?: string): Spelling['decimalMark'] {
  const shown = new Set(cells.map(decimalMarkShownBy));
  if (shown.has('comma')) {
    return !shown.has('point') && separator !== undefined && separator !== ',' ? 'comma' : 'unsure';
  }
  if (shown.has('point')) return 'point';
  if (separator === ';') return 'unsure';
  return separator === undefined || separator === ',' ? undefined : 'probably-point';
}

function inferDateOrder(cells: string[]): Spelling['dateOrder'] {
  // The first proof stands, and a later date that contradicts it is reported at its own line.
  for (const cell of cells) {
    const order =
      /^\W*(?:[a-z]+\W+)?\d\d?[-/. ]/i.test(cell.slice(0, 20)) && dateOrderShownBy(cell);
    if (order) return order;
  }
  return undefined;
}

/** Completes the settings from the cells of a table's first rows. */
export function inferSpelling(
  cells: string[],
  { separator, serialEpoch }: Grid,
  settings: ReadSettings,
): Spelling {
  return {
    decimalMark: settings.decimalMark ?? inferDecimalMark(cells, separator),
    dateOrder: settings.dateOrder ?? inferDateOrder(cells),
    fractions: settings.fractions,
    serialEpoch,
  };
}
