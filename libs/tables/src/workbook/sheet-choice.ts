import { BadInput, foldName, LIMITS, quoted, type ReadSettings } from '@clearfall/input';
import type { Grid } from '../grid';
import { findHeader, type Layout } from '../header';
import { MergedRows } from './merged-rows';
import { sheetRows } from './sheet-rows';
import { openWorkbook, type Sheet, type Workbook } from './workbook';

async function firstRows(workbook: Workbook, sheet: Sheet): Promise<string[][]> {
  let rows: string[][] = [];
  for await (const batch of sheetRows(workbook, sheet)) {
    rows = rows.concat(batch.rows);
    if (rows.length >= LIMITS.headerRows) break;
  }
  return rows;
}

function namesOf(sheets: Sheet[]): string {
  return sheets
    .slice(0, 20)
    .map(({ name }) => quoted(name))
    .join(', ');
}

/** The sheet stated, or the one named for the table, or the only one that has its columns. */
async function chooseSheet(
  workbook: Workbook,
  layouts: readonly Layout[],
  { sheet: stated, columns = {} }: ReadSettings,
): Promise<Sheet> {
  const { sheets, archive } = workbook;
  const refusal = (cause: string, among: Sheet[]): BadInput =>
    new BadInput([{ file: archive.file, cause, hint: `set sheet to one of ${namesOf(among)}` }]);
  const called = (wanted: string, among: Sheet[]): Sheet | undefined =>
    among.find(({ name }) => name === wanted) ??
    among.find(({ name }) => foldName(name) === foldName(wanted));
  if (stated !== undefined) {
    const sheet = called(stated, sheets);
    if (!sheet) throw refusal(`has no sheet ${quoted(stated)}`, sheets);
    return sheet;
  }
  const visible = sheets.filter(({ hidden }) => !hidden);
  const named = layouts.map(({ name }) => called(name, visible)).find(Boolean);
  const obvious = visible.length === 1 ? visible[0] : named;
  if (obvious) return obvious;
  const [filled, fitting]: [Sheet[], Sheet[]] = [[], []];
  for (const sheet of visible) {
    const header = findHeader(await firstRows(workbook, sheet), layouts, columns);
    if (header) filled.push(sheet);
    if (header?.complete) fitting.push(sheet);
  }
  const candidates = fitting.length > 0 ? fitting : filled;
  if (!candidates[0]) throw new BadInput([{ file: archive.file, cause: 'is empty' }]);
  if (candidates.length === 1) return candidates[0];
  const howMany = fitting.length > 0 ? 'more than one sheet' : 'no sheet';
  throw refusal(`${howMany} has the columns of ${layouts.at(-1)?.name}`, candidates);
}

export async function workbookGrid(
  file: string,
  bytes: Buffer,
  layouts: readonly Layout[],
  settings: ReadSettings,
): Promise<Grid> {
  const workbook = await openWorkbook(file, bytes);
  const sheet = await chooseSheet(workbook, layouts, settings);
  const merged = new MergedRows();
  const batches = sheetRows(workbook, sheet, settings.decimalMark, merged);
  return { serialEpoch: workbook.epoch, batches, merges: merged.byColumn };
}
