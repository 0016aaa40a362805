import {
  LIMITS,
  type Problem,
  ProblemList,
  quoted,
  type ReadSettings,
  type Source,
  type Spelling,
} from '@clearfall/input';
import { type Content, withContent } from './content';
import { delimitedGrid } from './delimited';
import type { Grid } from './grid';
import { findHeader, headerProblems, type Layout, type Match, matcherOf } from './header';
import { jsonLinesGrid } from './json-lines';
import { concatenated, peek } from './peek';
import { kindOfIncompleteRow, repeatsHeader } from './skipped-rows';
import { inferSpelling } from './spelling';

/** The header is sought, and the spelling judged, in this many rows, or fewer if they are huge. */
const SAMPLE_ROWS = 1000;
const SAMPLE_ROW_CHARACTERS = 4000;
const MOST_NOTES = 20;

/**
 * `values` are the row's trimmed cells in the order of the layout's columns, empty where there is
 * none. That array is used again for the next row. `cells` are in the order of the file's header.
 * A `BadValue` thrown here becomes a problem at that line, and reading goes on.
 */
export type RowHandler = (
  values: readonly string[],
  line: number,
  cells: readonly string[],
) => void;

/** Takes off the guards that keep a spreadsheet from dropping zeros or running a formula. */
function unguarded(value: string): string {
  const first = value.charCodeAt(0);
  if (first === 61 && /^="[^"]*"$/.test(value)) return value.slice(2, -1);
  return first === 39 && /^'+[-=+@]/.test(value) ? value.slice(1) : value;
}

/** A table whose header has been found. */
export class Table {
  /** As the file spells it. */
  header: string[] = [];
  /** Read, but worth a mention: a guessed encoding, a totals row left out. */
  readonly notes: Problem[] = [];
  spelling: Spelling = {};
  private indexes: number[] = [];
  private readonly values: string[];
  private readonly required: number[];

  constructor(
    readonly layout: Layout,
    readonly headerLine: number,
    /** Thrown together once the last row is read. */
    readonly problems: ProblemList,
    private readonly settings: ReadSettings,
  ) {
    this.values = layout.columns.map(() => '');
    this.required = layout.columns.flatMap(({ required }, index) => (required ? [index] : []));
  }

  /** Where the file has one of the layout's columns, or -1. */
  indexOf(name: string): number {
    return this.indexes[this.layout.columns.findIndex((column) => column.name === name)] ?? -1;
  }

  /** A `Problem`'s place, in the file's own word: `column "Qty"`. */
  placeOf(name: string): string {
    return `column ${quoted(this.header[this.indexOf(name)] ?? name)}`;
  }

  /** The headers that are none of the layout's columns. */
  get otherColumns(): string[] {
    return this.header.filter((name, index) => name !== '' && !this.indexes.includes(index));
  }

  note(line: number, cause: string): void {
    if (this.notes.length < MOST_NOTES) this.notes.push({ file: this.problems.file, line, cause });
  }

  useHeader(cells: string[], match: Match, line: number): void {
    this.header = cells.map((cell) => cell.trim());
    this.indexes = match.claims.map(([index = -1]) => index);
    const faults = headerProblems(match, this.header, this.settings.columns ?? {});
    for (const fault of faults) this.problems.add({ line, ...fault });
    if (faults.length > 0) this.problems.throwIfAny();
  }

  readRow(cells: string[], line: number, onRow: RowHandler): void {
    const { values, indexes, header } = this;
    for (let column = 0; column < indexes.length; column++) {
      const index = indexes[column] ?? -1;
      values[column] = index < 0 ? '' : unguarded((cells[index] ?? '').trim());
    }
    if (cells[0] === header[0] && repeatsHeader(cells, header)) return;
    if (this.lacksRequiredCell() && this.skips(cells, line)) return;
    if (header.length < cells.length || header.at(-1) === '') {
      if (this.overflows(cells, line)) return;
    }
    try {
      onRow(values, line, cells);
    } catch (error) {
      this.problems.addCaught(error, line);
    }
  }

  private lacksRequiredCell(): boolean {
    for (const column of this.required) if (this.values[column] === '') return true;
    return false;
  }

  /** Whether a row that is no record is a totals row or a remark. If so, it is noted. */
  skips(cells: readonly string[], line: number): boolean {
    const kind = kindOfIncompleteRow(cells);
    if (kind === 'totals') this.note(line, 'left out as a totals row');
    if (kind === 'prose') this.note(line, `left out as a remark: ${quoted(cells.join('').trim())}`);
    return kind !== undefined;
  }

  /** An unquoted `1,000` makes two cells, and would be read as 1. */
  private overflows(cells: string[], line: number): boolean {
    const width = this.header.findLastIndex((name) => name !== '') + 1;
    const extra = cells.slice(width).find((cell) => cell.trim() !== '');
    if (extra === undefined) return false;
    this.problems.add({
      line,
      cause: `${quoted(extra)} is past the last of the header's ${width} columns`,
      hint: 'put quotes around a value that holds the separator, or give that column a header',
    });
    return true;
  }
}

async function gridOf(
  content: Content,
  layouts: readonly Layout[],
  settings: ReadSettings,
): Promise<Grid> {
  if (content.kind === 'workbook') {
    const { workbookGrid } = await import('./workbook/sheet-choice');
    return workbookGrid(content.file, content.bytes, layouts, settings);
  }
  if (/^\s*(?:\{\s*["}]|\[\s*[{[])/.test(content.head)) return jsonLinesGrid(content, settings);
  const score = (rows: string[][]): number =>
    findHeader(rows, layouts, settings.columns ?? {})?.score ?? 0;
  return delimitedGrid(content, settings, score);
}

/** As `readTable`, for content that has been looked at first. */
export async function readTableContent(
  content: Content,
  layouts: readonly Layout[],
  settings: ReadSettings,
  begin: (table: Table) => RowHandler,
): Promise<Table> {
  const problems: ProblemList = new ProblemList(content.file);
  const mapping = settings.columns ?? {};
  const grid = await gridOf(content, layouts, settings);
  const [first, rest] = await peek(grid.batches, SAMPLE_ROWS + LIMITS.headerRows, ({ rows }) =>
    Math.max(rows.length, rows.flat().join().length / SAMPLE_ROW_CHARACTERS),
  );
  const [rows, lines] = [first.flatMap((b) => b.rows), first.flatMap((b) => b.lines)];
  const header = findHeader(grid.keys ? [grid.keys] : rows, layouts, mapping);
  if (!header || rows.length === 0) problems.stop({ cause: 'is empty' });

  const table = new Table(header.layout, lines[header.row] ?? 1, problems, settings);
  table.useHeader(grid.keys ?? rows[header.row] ?? [], header, table.headerLine);
  const start = grid.keys ? 0 : header.row + 1;
  const body = { rows: rows.slice(start), lines: lines.slice(start) };
  const texts = new Set(header.layout.columns.flatMap((c, i) => (c.text ? header.claims[i] : [])));
  const sample = body.rows
    .slice(0, SAMPLE_ROWS)
    .flatMap((cells) => cells.filter((_, index) => !texts.has(index)));
  table.spelling = inferSpelling(sample, grid, settings);

  const onRow = begin(table);
  for await (const batch of concatenated([body], rest)) {
    if (grid.keys && grid.keys.length > table.header.length) {
      table.useHeader(grid.keys, matcherOf(header.layout, mapping)(grid.keys), batch.lines[0] ?? 1);
    }
    batch.rows.forEach((cells, index) => table.readRow(cells, batch.lines[index] ?? 0, onRow));
  }
  problems.throwIfAny();
  if (content.kind === 'text') table.notes.unshift(...content.notes);
  return table;
}

/**
 * Streams a CSV, TSV, XLSX or JSON Lines file, gzipped or not, as the first of `layouts` that it
 * fits. `begin` is called once the header is found. Throws `BadInput` with every problem met.
 */
export function readTable(
  source: Source,
  layouts: readonly Layout[],
  settings: ReadSettings,
  begin: (table: Table) => RowHandler,
): Promise<Table> {
  return withContent(source, settings, (content) =>
    readTableContent(content, layouts, settings, begin),
  );
}
