import { BadValue, foldName, quoted, type ReadSettings } from '@clearfall/input';
import type { Layout, Table } from '@clearfall/tables';
import type { Targets } from './targets';

const NAME_HEADERS = ['shock', 'name', 'scenario', 'date', 'day', 'id'];

/** It serves to find the header, which may be below a title, and the columns that a user states. */
export function layoutOf(targets: Targets): Layout {
  const columns = targets.distinctNames.map((name) => ({ name }));
  const taken = new Set(columns.map(({ name }) => foldName(name)));
  const names = NAME_HEADERS.filter((name) => !taken.has(name));
  return { name: 'shocks', columns: [...names.map((name) => ({ name, text: true })), ...columns] };
}

export interface ShockColumn {
  /** The contract, product or instrument that it moves. */
  name: string;
  /** Its place among a row's cells. */
  index: number;
}

/** By place in the header, our name for each column that the `columns` setting states. */
function statedColumns(table: Table, { columns = {} }: ReadSettings): Map<number, string> {
  const ours = new Set(Object.keys(columns).map(foldName));
  const stated = table.layout.columns.filter(({ name }) => ours.has(foldName(name)));
  return new Map(stated.map(({ name }) => [table.indexOf(name), name]));
}

/** `first` holds the names. Columns before it, which a spreadsheet may leave empty, are passed over. */
export function columnsOf(
  table: Table,
  targets: Targets,
  settings: ReadSettings,
): { first: number; columns: ShockColumn[] } {
  const { headerLine: line, problems } = table;
  const stated = statedColumns(table, settings);
  const header = table.header.map((heading, index) => stated.get(index) ?? heading);
  const start = header.findIndex((name) => name !== '');
  const namesAreUnheaded = targets.find(header[start] ?? '') !== undefined;
  if (namesAreUnheaded && start === 0) {
    problems.stop({
      line,
      cause: `the first column is ${quoted(table.header[0] ?? '')}, but must hold the shocks' names`,
      hint: 'add a column such as "shock" before it',
    });
  }
  const first = namesAreUnheaded ? start - 1 : start;
  const last = table.width - 1;
  const [statedNames, seen] = [new Set(stated.values()), new Set<string>()];
  const columns: ShockColumn[] = [];
  for (let index = first + 1; index <= last; index++) {
    const heading = header[index] ?? '';
    try {
      if (heading === '') throw new BadValue('has no heading');
      const name = targets.resolve(heading);
      if (statedNames.has(name) && !stated.has(index)) {
        table.note(line, `column ${quoted(heading)} is not read, since another is stated for it`);
        continue;
      }
      if (seen.has(name)) throw new BadValue(`${quoted(name)} has two columns`);
      seen.add(name);
      columns.push({ name, index });
    } catch (error) {
      problems.addCaught(error, line, `column ${index + 1}`);
    }
  }
  if (last <= first) {
    const hint = 'after the names, it needs a column for each, such as shock,CL,ES';
    problems.add({ line, cause: 'the header names no contract or product', hint });
  }
  problems.throwIfAny();
  return { first, columns };
}
