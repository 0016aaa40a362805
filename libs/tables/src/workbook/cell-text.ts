import { spellNumber } from '../grid';
import { UNCALCULATED } from '../lost-values';
import { damaged } from './archive';
import { PLAIN } from './number-styles';
import { showNumber } from './show-number';
import { isTrue, unescaped, type Workbook } from './workbook';

/** A cell as a sheet stores it (ECMA-376 part 1, 18.3.1.4). */
export interface StoredCell {
  type: string;
  style: number;
  hasFormula: boolean;
  value: string | undefined;
  inlineText: string | undefined;
}

function lacksResult({ type, value }: StoredCell, { awaitsCalculation }: Workbook): boolean {
  if (type === 'str') return value === undefined;
  // A library that cannot calculate, such as the one behind pandas, saves 0 as every result.
  return !value || (type === 'n' && value === '0' && awaitsCalculation);
}

export function cellText(cell: StoredCell, workbook: Workbook, decimalMark?: string): string {
  const { type, value, inlineText } = cell;
  if (inlineText !== undefined) return unescaped(inlineText);
  if (cell.hasFormula && lacksResult(cell, workbook)) return UNCALCULATED;
  if (!value) return type === 'e' ? '#VALUE!' : '';
  if (type === 'n') {
    const style = workbook.styles[cell.style] ?? PLAIN;
    return spellNumber(showNumber(value, style, workbook.epoch), decimalMark);
  }
  if (type === 'b') return String(isTrue(value));
  // A strict workbook spells its dates out. Like the others, they lose their time.
  if (type === 'd') return value.replace(/(?<=^\d{4}-\d\d-\d\d)T.*/, '');
  const text = type === 's' ? workbook.strings[Number(value)] : unescaped(value);
  if (text === undefined) throw damaged(workbook.archive.file);
  return text;
}
