import type { Shocks } from '@clearfall/contracts';
import {
  BadValue,
  LIMITS,
  parseDecimal,
  parsePrice,
  quoted,
  type ReadSettings,
  type Source,
  type Spelling,
} from '@clearfall/input';
import { csvCell, isTotalsLabel, readTable, type RowHandler, type Table } from '@clearfall/tables';
import { grouped } from '@clearfall/wording';
import { columnsOf, layoutOf } from './shock-columns';
import type { Targets } from './targets';

export interface ChosenShocks {
  shocks: Shocks;
  /** For the report. They name no file, so that a server gives the same bytes. */
  notes: string[];
}

const MOST_SHOCKS = 1_000_000;
const MOST_CELLS = 20_000_000;
/** Already as we spell it, as most cells are. */
const PLAIN_MOVE = /^-?(?:[1-9]\d{0,14}(?:\.\d{0,14}[1-9])?|0\.\d{0,14}[1-9])%?$/;
/** `10-20` or `10'20`, which a user may have meant as a range. */
const IN_TICKS = /\d['’\u2010-\u2013\u2212-]\d{1,3}\+?\)?$/;

function parseMove(cell: string, spelling: Spelling, onCurve: boolean): string {
  const pointIsDecimal = (spelling.decimalMark ?? 'point') === 'point';
  if (cell === '' || (pointIsDecimal && !onCurve && PLAIN_MOVE.test(cell))) return cell;
  // Accountants write a negative percentage as (2.21%).
  const number = cell.replace(/\s*%(?=\)?$)/, '');
  if (number === cell) return parsePrice(cell, spelling);
  if (onCurve) {
    throw new BadValue(
      `${quoted(cell)} could be a change in the rate, or in proportion to it`,
      "write the change in the curve's quote without %: 0.5 is 50 basis points",
    );
  }
  // `-1,250%` is as likely to be -1.25% as -1250%, whatever separates the cells.
  const isKnown = spelling.decimalMark === 'point' || spelling.decimalMark === 'comma';
  const doubted = !isKnown && number.includes(',');
  return `${parseDecimal(number, doubted ? { decimalMark: 'unsure' } : spelling)}%`;
}

function rowReader(
  table: Table,
  targets: Targets,
  settings: ReadSettings,
  shocks: Shocks,
): RowHandler {
  if (table.headerLine > 1) {
    table.note(table.headerLine, 'taken as the header, so nothing above it is read');
  }
  const { first, columns } = columnsOf(table, targets, settings);
  shocks.columns = columns.map(({ name }) => name);
  const { width } = table;
  const notedTicks = new Set<string>();
  const moveIn = (cell: string, column: string, line: number): string => {
    const move = parseMove(cell, table.spelling, targets.isOnCurve(column));
    if (move !== cell && !settings.fractions && !notedTicks.has(column) && IN_TICKS.test(cell)) {
      notedTicks.add(column);
      table.note(line, `${quoted(cell)} under ${column} is read as ${move}, in 32nds or eighths`);
    }
    return move;
  };
  const most = Math.min(MOST_SHOCKS, Math.floor(MOST_CELLS / columns.length));
  const lines = new Map<string, number>();
  return (_, line, cells) => {
    const name = (cells[first] ?? '').trim().replace(/^'(?='*[-=+@])/, '');
    const typed = columns.map(({ index }) => (cells[index] ?? '').trim());
    const isTotal = lines.size > 0 && isTotalsLabel(name);
    if (typed.every((cell) => cell === '') && (isTotal || /^#|\S \S+ \S|: /.test(name))) {
      return table.note(line, `left out as a remark, since it moves nothing: ${quoted(name)}`);
    }
    if (isTotal) {
      // Its figures cannot tell: a shock that combines those above is their sum too.
      const cause = `${quoted(name)} could be a totals row, or a shock`;
      throw new BadValue(cause, 'delete it, or give the shock another name');
    }
    if (name === '') throw new BadValue('the shock has no name');
    if (name.length > LIMITS.idCharacters) throw new BadValue("the shock's name is too long");
    if (lines.has(name)) throw new BadValue(`${quoted(name)} is also on line ${lines.get(name)}`);
    if (lines.size === most)
      table.problems.stop({ line, cause: `more than ${grouped(most)} shocks` });
    if (cells.length < width && !table.spelling.serialEpoch) {
      const cause = `the row ends after ${cells.length} of the header's ${width} cells`;
      throw new BadValue(cause, 'leave a cell empty, or write 0, for a price that does not move');
    }
    lines.set(name, line);
    const moves = columns.map(({ name: column, index }, i) => {
      try {
        return moveIn(typed[i] ?? '', column, line);
      } catch (error) {
        table.problems.addCaught(error, line, `column ${quoted(table.header[index] ?? column)}`);
        return '';
      }
    });
    shocks.rows.push({ name, moves });
  };
}

/** A name in the first column, then a column for each contract or product. Throws `BadInput`. */
export async function readShocks(
  source: Source,
  targets: Targets,
  settings: ReadSettings = {},
): Promise<ChosenShocks> {
  const shocks: Shocks = { columns: [], rows: [] };
  const table = await readTable(source, [layoutOf(targets)], settings, (found) =>
    rowReader(found, targets, settings, shocks),
  );
  if (shocks.rows.length === 0) table.problems.stop({ cause: 'has a header, but no shocks' });
  const notes = table.notes.map(
    ({ line, cause }) => `Shocks${line ? `, line ${line}` : ''}: ${cause}.`,
  );
  return { shocks, notes };
}

/** CSV that `readShocks` reads back. */
export function writeShocks({ columns, rows }: Shocks): string {
  const lines = rows.map(({ name, moves }) => [csvCell(name), ...moves]);
  return [['shock', ...columns.map(csvCell)], ...lines].map((line) => `${line.join()}\n`).join('');
}
