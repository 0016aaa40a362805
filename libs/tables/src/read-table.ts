import { LIMITS, ProblemList, type ReadSettings, type Source } from '@clearfall/input';
import { type Content, withContent } from './content';
import { delimitedGrid } from './delimited';
import type { Batch, Grid } from './grid';
import { findHeader, type Layout, matcherOf } from './header';
import { jsonLinesGrid, looksLikeJson } from './json-lines';
import { concatenated, peek } from './peek';
import { inferSpelling } from './spelling';
import { joinStackedHeader } from './stacked-header';
import { type RowHandler, Table } from './table';
import { workbookGrid } from './workbook/sheet-choice';

/** The header is sought, and the spelling judged, in this many rows, or fewer if they are huge. */
const SAMPLE_ROWS = 1000;
const SAMPLE_ROW_CHARACTERS = 4000;

function weightOf({ rows }: Batch): number {
  const size = rows.flat().reduce((total, cell) => total + cell.length + 1, 0);
  return Math.max(rows.length, size / SAMPLE_ROW_CHARACTERS);
}

async function gridOf(
  content: Content,
  layouts: readonly Layout[],
  settings: ReadSettings,
): Promise<Grid> {
  if (content.kind === 'workbook') {
    return workbookGrid(content.file, content.bytes, layouts, settings);
  }
  if (looksLikeJson(content.head)) return jsonLinesGrid(content, settings);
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
  const [first, rest] = await peek(grid.batches, SAMPLE_ROWS + LIMITS.headerRows, weightOf);
  const [rows, lines] = [first.flatMap((b) => b.rows), first.flatMap((b) => b.lines)];
  joinStackedHeader(rows);
  const header = findHeader(grid.keys ? [grid.keys] : rows, layouts, mapping);
  if (!header || rows.length === 0) problems.stop({ cause: 'is empty' });

  const table = new Table(header.layout, lines[header.row] ?? 1, problems, settings);
  table.useHeader(grid.keys ?? rows[header.row] ?? [], header, table.headerLine);
  table.titles = rows
    .slice(0, header.row)
    .map((cells, row) => ({ text: cells.filter(Boolean).join(' '), line: lines[row] ?? 1 }));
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
  if (grid.merges) table.refuseMerges(grid.merges);
  table.end();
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
