import { LIMITS, pastLimit } from '@clearfall/input';
import { type Batch, Batcher } from '../grid';
import { parseXml } from '../xml';
import { damaged } from './archive';
import { cellText, type StoredCell } from './cell-text';
import type { MergedRows } from './merged-rows';
import { columnOf } from './references';
import type { Sheet, Workbook } from './workbook';

/** Rows with a cell far to the right are long, and a few bytes can ask for one. */
const MOST_CELLS_IN_A_CHUNK = 1_000_000;

function newCell({ t: type = 'n', s: style = '0' }: Record<string, string>): StoredCell {
  return { type, style: Number(style), hasFormula: false, value: undefined, inlineText: undefined };
}

export async function* sheetRows(
  workbook: Workbook,
  sheet: Sheet,
  decimalMark?: string,
  merged?: MergedRows,
): AsyncGenerator<Batch> {
  const { archive } = workbook;
  const { file } = archive;
  const batcher = new Batcher(file);
  let cells: string[] = [];
  let cell = newCell({});
  let [line, column, phonetic, cellCount] = [0, -1, false, 0];

  function withinLimit(text: string): string {
    if (text.length <= LIMITS.workbookCellCharacters) return text;
    throw pastLimit(file, line, LIMITS.workbookCellCharacters, 'characters in a cell');
  }

  function endRow(): void {
    batcher.add(cells, line);
    if (cells.length > 0) merged?.fill(line);
  }

  function endCell(): void {
    const text = cellText(cell, workbook, decimalMark);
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
        cell = newCell(attributes);
        column = attributes['r'] === undefined ? column + 1 : columnOf(attributes['r']);
      } else if (name === 'row') {
        line = Math.max(line + 1, Number(attributes['r']) || 0);
        cells = [];
        column = -1;
      } else if (name === 'f') cell.hasFormula = true;
      else if (name === 'rPh') phonetic = true;
      else if (name === 'mergeCell') merged?.add(attributes['ref'] ?? '');
    },
    close(name, text) {
      if (name === 'v') cell.value = withinLimit(text);
      else if (name === 't' && !phonetic) {
        cell.inlineText = withinLimit((cell.inlineText ?? '') + text);
      } else if (name === 'c') endCell();
      else if (name === 'row') endRow();
      else if (name === 'rPh') phonetic = false;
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
