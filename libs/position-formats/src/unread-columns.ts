// A column that is not read may still change what the rows mean.
import { foldName, quoted } from '@clearfall/input';
import type { Table } from '@clearfall/tables';
import { type Collector, detached } from './collector';
import type { FileContract } from './position-file';

const SHORT_WORD = /^(?:short|sell|sold)(?: (?:call|put|futures?|position|to open))?$/i;
const SIDE_WORD = /^(?:long|buy|bought|short|sell|sold)\b/i;
/** A column is watched for sides until it has held this many other values and no side. */
const PATIENCE = 1000;
/** Headers of what may set two contracts or two days apart. */
const TELLING = /date|day|month|year|expir|matur|deliver|period|tenor|exch|strike|\bput|call\b/i;
const OF_A_TRADE =
  /^(?:trade|deal|exec|execution|fill|order|ticket|transaction)(?:id|no|number|ref|reference|time)$/;
const PRICE_OF_A_TRADE = /^(?:trade|traded|deal|exec|execution|fill)(?:price|px)$/;

/** A blotter's rows add up to what was traded, which is the position only if it began at nothing. */
export function refuseTrades(table: Table): void {
  const quantity = table.header[table.indexOf('quantity')];
  if (quantity === undefined || /pos|net|open/i.test(quantity)) return;
  const hasSide = table.indexOf('side') >= 0;
  const telling = table.otherColumns.find(
    (name) => OF_A_TRADE.test(foldName(name)) || (hasSide && PRICE_OF_A_TRADE.test(foldName(name))),
  );
  if (telling === undefined) return;
  table.problems.stop({
    line: table.headerLine,
    cause: `holds trades and no positions: it has the column ${quoted(telling)}`,
    hint: `if they add up to the whole position, name ${quoted(quantity)} as "quantity" in the columns setting`,
  });
}

interface SideSuspect {
  index: number;
  /** How many of its cells were no side. */
  others: number;
  hasWords: boolean;
  hasLongLetter: boolean;
  /** The first line on which it says short, or just S, of a positive quantity. */
  word?: number;
  letter?: number;
}

/** Watches the unread columns for a side, and for what differs between the rows of one contract. */
export class UnreadColumns {
  private suspects: SideSuspect[];
  private telling: { index: number; firsts: string[] }[];
  private isSigned = false;

  constructor(
    private readonly table: Table,
    private readonly collector: Collector,
  ) {
    const { otherIndexes: indexes, header } = table;
    const has = (name: string): boolean => table.indexOf(name) >= 0;
    const knowsSide = has('side') || (has('long') && has('short'));
    this.suspects = knowsSide
      ? []
      : indexes.map((index) => ({ index, others: 0, hasWords: false, hasLongLetter: false }));
    this.telling = indexes
      .filter((index) => TELLING.test(header[index] ?? ''))
      .slice(0, 10)
      .map((index) => ({ index, firsts: [] }));
  }

  watch(cells: readonly string[], contract: FileContract, quantity: number, line: number): void {
    if (quantity < 0) this.isSigned = true;
    for (const suspect of this.suspects) {
      const cell = cells[suspect.index];
      if (cell) this.watchSide(suspect, cell.trim(), quantity > 0 ? line : undefined);
    }
    for (const column of this.telling) {
      const cell = cells[column.index]?.trim();
      if (!cell) continue;
      const first = (column.firsts[contract.index] ??= detached(cell));
      if (first === cell) continue;
      this.telling = this.telling.filter((other) => other !== column);
      const both = `${quoted(first)} and ${quoted(cell)} under ${this.nameOf(column.index)}`;
      const cause = `${quoted(contract.id)} has both ${both}, which is not read, so those rows add up`;
      this.collector.note(line, cause);
    }
  }

  /** Only the whole column shows whether its S stands beside L or B, or beside H for hedge. */
  finish(): void {
    for (const { index, others, hasLongLetter, word, letter } of this.suspects) {
      const line = word ?? (others === 0 ? letter : undefined);
      if (line === undefined) continue;
      const cause = `the column ${this.nameOf(index)} seems to call this position short, but is not read`;
      if (this.isSigned || (word === undefined && !hasLongLetter)) {
        this.collector.note(line, `${cause}: it is taken as long`);
      } else {
        const hint = this.table.layout.columns.some(({ name }) => name === 'side')
          ? 'if it gives the side, name it as "side" in the columns setting; if not, delete it'
          : 'give a short position a minus sign';
        this.collector.problems.add({ line, cause, hint });
      }
    }
  }

  private watchSide(suspect: SideSuspect, cell: string, lineIfLong: number | undefined): void {
    if (/^[lb]$/i.test(cell)) suspect.hasLongLetter = true;
    else if (/^s$/i.test(cell)) suspect.letter ??= lineIfLong;
    else if (SIDE_WORD.test(cell)) {
      suspect.hasWords = true;
      if (SHORT_WORD.test(cell)) suspect.word ??= lineIfLong;
    } else if (!/^(?:-?|flat)$/i.test(cell) && ++suspect.others === PATIENCE && !suspect.hasWords) {
      this.suspects = this.suspects.filter((other) => other !== suspect);
    }
  }

  private nameOf(index: number): string {
    return quoted(this.table.header[index] ?? '');
  }
}
