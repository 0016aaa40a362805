import { LIMITS, pastLimit } from '@clearfall/input';

/** Some rows that are not empty, each with the line on which it starts. */
export interface Batch {
  rows: string[][];
  lines: number[];
}

/** Cells of several rows that are merged into one, such as `C2:C5`. */
export interface Merge {
  range: string;
  line: number;
}

/** A file's cells as text, before anything is known of their meaning. */
export interface Grid {
  batches: AsyncIterable<Batch>;
  /** Of a delimited file. */
  separator?: string;
  /** Of JSON Lines: the keys met so far, in the order of the cells. It stands for the header. */
  keys?: string[];
  /** Of a workbook: the date of its day 0. */
  serialEpoch?: string;
  /** Of a workbook, by column, once its last row is read. */
  merges?: ReadonlyMap<number, Merge>;
}

function isBlank(cells: string[]): boolean {
  for (const cell of cells) if (cell.trim() !== '') return false;
  return true;
}

/** Gathers rows into batches. It drops the empty ones, and holds a file to the limits. */
export class Batcher {
  private batch: Batch = { rows: [], lines: [] };
  private lastFilledLine = 0;

  constructor(private readonly file: string) {}

  add(cells: string[], line: number): void {
    if (line > LIMITS.rows) throw pastLimit(this.file, line, LIMITS.rows, 'rows');
    if (cells.length > LIMITS.columns) throw pastLimit(this.file, line, LIMITS.columns, 'columns');
    if (!isBlank(cells)) {
      this.batch.rows.push(cells);
      this.batch.lines.push(line);
      this.lastFilledLine = line;
    } else if (line - this.lastFilledLine > LIMITS.emptyRowsInARow) {
      throw pastLimit(this.file, line, LIMITS.emptyRowsInARow, 'empty rows together');
    }
  }

  take(): Batch {
    const { batch } = this;
    this.batch = { rows: [], lines: [] };
    return batch;
  }
}

/** A number that the file stores as a number, spelt with the mark that its text cells use. */
export function spellNumber(number: string, decimalMark?: string): string {
  return decimalMark === 'comma' ? number.replace('.', ',') : number;
}

/** Text whose lines all end in `\n`, the last one too. */
export async function* withPlainLineEnds(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let [afterReturn, ended] = [false, true];
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    const text: string = afterReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    afterReturn = chunk.endsWith('\r');
    ended = afterReturn || chunk.endsWith('\n');
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
  if (!ended) yield '\n';
}

/** Whole lines, a chunk's worth at a time. */
export async function* linesOf(
  file: string,
  chunks: AsyncIterable<string>,
): AsyncGenerator<string[]> {
  let [unfinished, count] = ['', 0];
  for await (const text of withPlainLineEnds(chunks)) {
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    yield lines;
    count += lines.length;
    if (unfinished.length > LIMITS.recordCharacters) {
      throw pastLimit(file, count + 1, LIMITS.recordCharacters, 'characters in a line');
    }
  }
}
