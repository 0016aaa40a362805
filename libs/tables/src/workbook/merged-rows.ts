import type { Merge } from '../grid';
import { columnOf } from './references';

const SHEET_ROWS = 2 ** 20;

/** Finds the merged cells that span filled rows. They show in each, but are stored in the first. */
export class MergedRows {
  /** Only the lowest of each column, which is under the header if any is. */
  readonly byColumn = new Map<number, Merge>();
  private readonly nextFilled = new Uint32Array(SHEET_ROWS + 1);
  private lastFilled = 0;

  fill(line: number): void {
    this.nextFilled[this.lastFilled] = line;
    this.lastFilled = line;
  }

  /** A sheet lists its merged ranges after its rows. */
  add(range: string): void {
    const [, top, bottom] = /^[A-Z]{1,3}(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/.exec(range) ?? [];
    const [line, column] = [Number(top), columnOf(range)];
    const next = this.nextFilled[line];
    if (!next || next > Number(bottom) || line < (this.byColumn.get(column)?.line ?? 0)) return;
    this.byColumn.set(column, { range, line });
  }
}
