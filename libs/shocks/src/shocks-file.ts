import type { Shocks } from '@clearfall/contracts';
import {
  BadValue,
  foldName,
  LIMITS,
  parseDecimal,
  parsePrice,
  quoted,
  type ReadSettings,
  type Source,
  type Spelling,
} from '@clearfall/input';
import { csvCell, type Layout, readTable, type RowHandler, type Table } from '@clearfall/tables';
import { grouped } from '@clearfall/wording';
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
const NAME_HEADERS = ['shock', 'name', 'scenario', 'date', 'day', 'id'];

/** It serves only to find the header, which may be below a title. */
function layoutOf(targets: Targets): Layout {
  const columns = targets.distinctNames.map((name) => ({ name }));
  const taken = new Set(columns.map(({ name }) => foldName(name)));
  const names = NAME_HEADERS.filter((name) => !taken.has(name));
  return { name: 'shocks', columns: [...names.map((name) => ({ name, text: true })), ...columns] };
}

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
  return `${parseDecimal(number, spelling)}%`;
}

/** Columns before the first, which a spreadsheet may leave empty, are passed over. */
function columnsOf(table: Table, targets: Targets): { first: number; columns: string[] } {
  const { header, headerLine: line, problems } = table;
  const start = header.findIndex((name) => name !== '');
  const namesAreUnheaded = targets.find(header[start] ?? '') !== undefined;
  if (namesAreUnheaded && start === 0) {
    problems.stop({
      line,
      cause: `the first column is ${quoted(header[0] ?? '')}, but must hold the shocks' names`,
      hint: 'add a column such as "shock" before it',
    });
  }
  const first = namesAreUnheaded ? start - 1 : start;
  const typed = header.slice(first + 1, header.findLastIndex((name) => name !== '') + 1);
  const seen = new Set<string>();
  const columns = typed.map((heading, i) => {
    try {
      if (heading === '') throw new BadValue('has no heading');
      const name = targets.resolve(heading);
      if (seen.has(name)) throw new BadValue(`${quoted(name)} has two columns`);
      seen.add(name);
      return name;
    } catch (error) {
      problems.addCaught(error, line, `column ${first + i + 2}`);
      return heading;
    }
  });
  if (columns.length === 0) {
    const hint = 'after the names, it needs a column for each, such as shock,CL,ES';
    problems.add({ line, cause: 'the header names no contract or product', hint });
  }
  problems.throwIfAny();
  return { first, columns };
}

function rowReader(table: Table, targets: Targets, shocks: Shocks): RowHandler {
  const { first, columns } = columnsOf(table, targets);
  shocks.columns = columns;
  const most = Math.min(MOST_SHOCKS, Math.floor(MOST_CELLS / columns.length));
  const lines = new Map<string, number>();
  return (_, line, cells) => {
    const name = (cells[first] ?? '').trim().replace(/^'(?='*[-=+@])/, '');
    const typed = columns.map((_, i) => (cells[first + 1 + i] ?? '').trim());
    if (typed.every((cell) => cell === '') && /^#|\S \S+ \S|: /.test(name)) {
      return table.note(line, `left out as a remark, since it moves nothing: ${quoted(name)}`);
    }
    if (name === '') throw new BadValue('the shock has no name');
    if (name.length > LIMITS.idCharacters) throw new BadValue("the shock's name is too long");
    if (lines.has(name)) throw new BadValue(`${quoted(name)} is also on line ${lines.get(name)}`);
    if (lines.size === most)
      table.problems.stop({ line, cause: `more than ${grouped(most)} shocks` });
    if (cells.length <= first + columns.length && !table.spelling.serialEpoch) {
      const cause = `the row ends after ${cells.length} of the header's ${first + columns.length + 1} cells`;
      throw new BadValue(cause, 'leave a cell empty, or write 0, for a price that does not move');
    }
    lines.set(name, line);
    const moves = columns.map((column, i) => {
      try {
        return parseMove(typed[i] ?? '', table.spelling, targets.isOnCurve(column));
      } catch (error) {
        table.problems.addCaught(error, line, `column ${quoted(column)}`);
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
    rowReader(found, targets, shocks),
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
