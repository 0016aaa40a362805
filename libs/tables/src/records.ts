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
import { isTotalsLabel, kindOfIncompleteRow } from './skipped-rows';
import { readTable } from './read-table';
import { applyStatedUnits } from './stated-units';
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

/** The figures of a row that are the sums of those rows. */
function sumsIn(total: TableRecord, rows: TableRecord[], { spelling }: Table): bigint[] {
  return Object.entries(total.values)
    .slice(1)
    .flatMap(([name, text]) => {
      const sum = rows.reduce((all, row) => all + (amountOf(row.values[name], spelling) ?? 0n), 0n);
      return sum === amountOf(text, spelling) ? [sum] : [];
    });
}

const labelOf = ({ values }: TableRecord): string => Object.values(values)[0] ?? '';

/** A row called Total has all that a member needs, so only its figures tell what it is. */
function withoutTotals(table: Table, records: TableRecord[]): TableRecord[] {
  const kept: TableRecord[] = [];
  let groupStart = 0;
  for (const record of records) {
    const label = labelOf(record);
    if (kept.length === 0 || !isTotalsLabel(label)) {
      kept.push(record);
      continue;
    }
    const group = kept.slice(groupStart);
    groupStart = kept.length;
    // A firm called Total may well have the figure of one neighbour, or a 0.
    const isSubtotal =
      (group.length > 1 || /sub/i.test(label)) && sumsIn(record, group, table).some(Boolean);
    if (!isSubtotal && record !== records.at(-1)) {
      kept.push(record);
      continue;
    }
    const hasFigures = Object.keys(record.values).length > 1;
    if (!isSubtotal && hasFigures && sumsIn(record, kept, table).length === 0) {
      table.problems.stop({
        line: record.line,
        cause: `${quoted(label)} looks like a totals row, but is not the sum of the rows above`,
        hint: 'correct or delete it; if that is a name, move the row up',
      });
    }
    table.note(record.line, 'left out as a totals row');
  }
  return kept;
}

/** Where an id is all that a record needs, a remark in the id's column would pass for one. */
function isRemark(cells: readonly string[], { header }: Table): boolean {
  if (header.length < 2 || cells.slice(1).some(Boolean)) return false;
  const kind = kindOfIncompleteRow(cells);
  // A firm's name of three words is prose too, so a footnote must say more, as `Source: …` does.
  return kind === 'comment' || (kind === 'footnote' && /: |^\(?\d+ r/.test(cells[0] ?? ''));
}

/** A whole table in memory. Its values are still text: read them with `table.spelling`. */
export async function readRecords(
  source: Source,
  layout: Layout,
  settings: ReadSettings = {},
): Promise<Records> {
  const records: TableRecord[] = [];
  const quota = new Quota(source.name, 'rows', LIMITS.records, 700);
  const table = await readTable(source, [layout], settings, (found) => (row, line, cells) => {
    if (isRemark(cells, found) && found.skips(cells, line)) return;
    quota.take(line, cells);
    const values: Record<string, string> = {};
    layout.columns.forEach(({ name }, index) => {
      if (row[index]) values[name] = row[index];
    });
    records.push({ line, values });
  });
  const kept = withoutTotals(table, records);
  applyStatedUnits(table, kept);
  return { table, records: kept };
}
