import {
  BadValue,
  LIMITS,
  parseAmount,
  Quota,
  quoted,
  type ReadSettings,
  type Source,
  type Spelling,
} from '@clearfall/input';
import type { Layout } from './header';
import { isTotalsLabel } from './skipped-rows';
import { readTable } from './read-table';
import type { Table } from './table';

export interface TableRecord {
  line: number;
  /** By our names for the columns. An empty cell is left out. */
  values: Record<string, string>;
}

export interface Records {
  table: Table;
  records: TableRecord[];
}

function amountOf(text: string | undefined, spelling: Spelling): bigint | undefined {
  try {
    return text === undefined ? 0n : parseAmount(text, spelling);
  } catch (error) {
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

/** A last row called Total has all that a member needs, so only its figures tell what it is. */
function dropTotals(table: Table, records: TableRecord[]): void {
  const last = records.at(-1);
  const label = Object.values(last?.values ?? {})[0] ?? '';
  if (!last || records.length < 2 || !isTotalsLabel(label)) return;
  const above = records.slice(0, -1);
  const figures = Object.keys(last.values).slice(1);
  const addsUp = (name: string): boolean =>
    above.reduce((sum, { values }) => sum + (amountOf(values[name], table.spelling) ?? 0n), 0n) ===
    amountOf(last.values[name], table.spelling);
  if (figures.length > 0 && !figures.some(addsUp)) {
    table.problems.stop({
      line: last.line,
      cause: `${quoted(label)} looks like a totals row, but is not the sum of the rows above`,
      hint: 'correct or delete it; if that is a name, move the row up',
    });
  }
  table.note(last.line, 'left out as a totals row');
  records.pop();
}

/** A whole table in memory. Its values are still text: read them with `table.spelling`. */
export async function readRecords(
  source: Source,
  layout: Layout,
  settings: ReadSettings = {},
): Promise<Records> {
  const records: TableRecord[] = [];
  const quota = new Quota(source.name, 'rows', LIMITS.records, 700);
  const table = await readTable(source, [layout], settings, () => (row, line, cells) => {
    quota.take(line, cells);
    const values: Record<string, string> = {};
    layout.columns.forEach(({ name }, index) => {
      if (row[index]) values[name] = row[index];
    });
    records.push({ line, values });
  });
  dropTotals(table, records);
  return { table, records };
}
