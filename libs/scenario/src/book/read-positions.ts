import type { Draft } from '../draft';
import { PositionRows } from './position-rows';
import { partsOf } from './table-sources';
import type { TableDrafts } from './tables';
import { addWrittenPosition } from './written-positions';

export type FindBook = unknown;

export async function readPositions(
  draft: Draft,
  _tables: TableDrafts,
  _findBook?: FindBook,
): Promise<{ rows: PositionRows; whole: boolean }> {
  const rows = new PositionRows();
  const list = draft.part('positions');
  let whole = true;
  if (list) rows.begin((mark, field) => list.where(mark, field));
  for (const part of partsOf(list)) whole = addWrittenPosition(draft, part, rows) && whole;
  return { rows, whole };
}
