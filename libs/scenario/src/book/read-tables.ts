import type { Draft } from '../draft';
import { isRow, partsOf } from './table-sources';
import { emptyTables, type TableDrafts } from './tables';

export async function readTables(draft: Draft): Promise<TableDrafts> {
  const tables = emptyTables(draft.reader);
  for (const name of ['members', 'accounts', 'contracts'] as const) {
    const table = tables[name];
    for (const part of partsOf(draft.part(name))) {
      if (part.form === 'map' && isRow(part))
        table.state(draft.reader.stated(table.shape, part), part);
      else draft.reader.isWrittenAs('map', part);
    }
  }
  return tables;
}
