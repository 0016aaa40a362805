import {
  LIMITS,
  type Problem,
  type ProblemList,
  quoted,
  type ReadSettings,
  type Spelling,
} from '@clearfall/input';
import type { Merge } from './grid';
import { headerProblems, type Layout, type Match } from './header';
import { lostId } from './lost-values';
import { kindOfIncompleteRow, repeatsHeader } from './skipped-rows';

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
  /** The header's cells, up to the last that has a name. */
  width = 0;
  /** Read, but worth a mention: a guessed encoding, a totals row left out. */
  readonly notes: Problem[] = [];
  spelling: Spelling = {};
  /** The rows above the header, each as one text. */
  titles: { text: string; line: number }[] = [];
  /** A reader may know that a row which lacks a cell is a record, whatever its label. */
  isRecord: (values: readonly string[]) => boolean = () => false;
  private indexes: number[] = [];
  /** The layout's columns that the file has. */
  private present: number[] = [];
  /** Those of them that hold ids or names. */
  private texts: number[] = [];
  private readonly footnotes: { cells: string[]; line: number }[] = [];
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
    return this.otherIndexes.map((index) => this.header[index] ?? '');
  }

  get otherIndexes(): number[] {
    return this.header.flatMap((name, at) => (name === '' || this.indexes.includes(at) ? [] : at));
  }

  note(line: number, cause: string): void {
    if (this.notes.length < MOST_NOTES) this.notes.push({ file: this.problems.file, line, cause });
  }

  useHeader(cells: string[], match: Match, line: number): void {
    this.header = cells.map((cell) => cell.trim());
    this.width = this.header.findLastIndex((name) => name !== '') + 1;
    this.indexes = match.claims.map(([index = -1]) => index);
    this.present = this.indexes.flatMap((index, column) => (index < 0 ? [] : column));
    this.texts = this.present.filter((column) => this.layout.columns[column]?.text);
    this.values.fill('');
    const faults = headerProblems(match, this.header, this.settings.columns ?? {});
    for (const fault of faults) this.problems.add({ line, ...fault });
    if (faults.length > 0) this.problems.throwIfAny();
  }

  readRow(cells: string[], line: number, onRow: RowHandler): void {
    if (cells[0] === this.header[0] && repeatsHeader(cells, this.header)) return;
    if (!this.project(cells) && !this.isRecord(this.values)) {
      const kind = kindOfIncompleteRow(cells);
      if (kind === 'footnote' && this.footnotes.length < LIMITS.headerRows) {
        this.footnotes.push({ cells, line });
        return;
      }
      if (kind !== 'footnote' && this.skips(cells, line)) return;
    }
    if (this.footnotes.length > 0) {
      // With a record after them they were no footnotes, but records that lack their cells.
      for (const early of this.footnotes.splice(0)) {
        this.project(early.cells);
        this.hand(early.cells, early.line, onRow);
      }
      this.project(cells);
    }
    this.hand(cells, line, onRow);
  }

  /** Every row but the first would be read without the value that it shows. */
  refuseMerges(merges: ReadonlyMap<number, Merge>): void {
    for (const [column, { range, line }] of merges) {
      if (line <= this.headerLine || !this.indexes.includes(column)) continue;
      const hint = 'unmerge the column, and give each row its value';
      this.problems.add({ line, cause: `the cells ${range} are merged`, hint });
    }
  }

  end(): void {
    for (const { cells, line } of this.footnotes) this.skips(cells, line);
    this.problems.throwIfAny();
  }

  /** Whether a row that is no record is a totals row or a remark. If so, it is noted. */
  skips(cells: readonly string[], line: number): boolean {
    const kind = kindOfIncompleteRow(cells);
    if (kind === 'totals') this.note(line, 'left out as a totals row');
    else if (kind) this.note(line, `left out as a remark: ${quoted(cells.join('').trim())}`);
    return kind !== undefined;
  }

  /** Fills `values` from a row, and tells whether it has every required cell. */
  private project(cells: string[]): boolean {
    const { values, indexes } = this;
    for (const column of this.present) {
      values[column] = unguarded((cells[indexes[column] ?? 0] ?? '').trim());
    }
    for (const column of this.required) if (values[column] === '') return false;
    return true;
  }

  private hand(cells: string[], line: number, onRow: RowHandler): void {
    if (cells.length > this.width && this.overflows(cells, line)) return;
    if (this.hasLostId(line)) return;
    try {
      onRow(this.values, line, cells);
    } catch (error) {
      this.problems.addCaught(error, line);
    }
  }

  private hasLostId(line: number): boolean {
    for (const column of this.texts) {
      const text = this.values[column] ?? '';
      const lost = lostId(text);
      if (!lost) continue;
      const place = this.placeOf(this.layout.columns[column]?.name ?? '');
      this.problems.add({ line, place, cause: `${quoted(text)} ${lost.cause}`, hint: lost.hint });
      return true;
    }
    return false;
  }

  /** An unquoted `1,000` makes two cells, and would be read as 1. */
  private overflows(cells: string[], line: number): boolean {
    const { width } = this;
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
