import { LIMITS, pastLimit } from '@clearfall/input';
import { type Batch, Batcher, spellNumber } from '../grid';
import { parseXml } from '../xml';
import { damaged } from './archive';
import { showNumber } from './number-styles';
import { type Sheet, unescaped, type Workbook } from './workbook';

/** Stands for a formula that was saved without its result, so that it is not read as empty. */
const UNCALCULATED = '#FORMULA NOT CALCULATED';
/** Rows with a cell far to the right are long, and a few bytes can ask for one. */
const MOST_CELLS_IN_A_CHUNK = 1_000_000;

/** `C7` gives 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

export async function* sheetRows(
  { archive, strings, styles, epoch }: Workbook,
  sheet: Sheet,
  decimalMark?: string,
): AsyncGenerator<Batch> {
  const { file } = archive;
  const batcher = new Batcher(file);
  let cells: string[] = [];
  let cell: Record<string, string> = {};
  let [line, column, value, phonetic, hasFormula, cellCount] = [0, -1, '', false, false, 0];

  function cellText(): string {
    const { t: type = 'n', s: style } = cell;
    if (value === '') return hasFormula && type !== 'str' ? UNCALCULATED : '';
    if (type === 'b') return value === '1' ? 'true' : 'false';
    if (type === 'n') {
      return spellNumber(
        showNumber(value, styles[Number(style ?? 0)] ?? 'plain', epoch),
        decimalMark,
      );
    }
    const text = type === 's' ? strings[Number(value)] : unescaped(value);
    if (text === undefined) throw damaged(file);
    return text;
  }

  function endCell(): void {
    const text = cellText();
    if (text === '') return;
    if (!(column >= cells.length)) throw damaged(file);
    if (column >= LIMITS.columns) throw pastLimit(file, line, LIMITS.columns, 'columns');
    cellCount += column + 1 - cells.length;
    if (cellCount > MOST_CELLS_IN_A_CHUNK) {
      throw pastLimit(file, line, MOST_CELLS_IN_A_CHUNK, 'empty cells among a few filled ones');
    }
    while (cells.length < column) cells.push('');
    cells.push(text);
  }

  const parsing = parseXml(file, archive.text(sheet.path), {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        column = cell['r'] === undefined ? column + 1 : columnOf(cell['r']);
        value = '';
        hasFormula = false;
      } else if (name === 'row') {
        line = Math.max(line + 1, Number(attributes['r']) || 0);
        cells = [];
        column = -1;
      } else if (name === 'f') hasFormula = true;
      else if (name === 'rPh') phonetic = true;
    },
    close(name, text) {
      if (name === 'v' || (name === 't' && !phonetic)) value += text;
      else if (name === 'c') endCell();
      else if (name === 'row') batcher.add(cells, line);
      else if (name === 'rPh') phonetic = false;
      if (value.length > LIMITS.workbookCellCharacters) {
        throw pastLimit(file, line, LIMITS.workbookCellCharacters, 'characters in a cell');
      }
    },
  });
  try {
    while (!(await parsing.next()).done) {
      cellCount = 0;
      yield batcher.take();
    }
  } finally {
    await parsing.return(undefined);
  }
}
