import type { Draft } from '../draft';
import { readTableFile } from './table-file';
import { isRow, partsOf, withTableFile } from './table-sources';
import { emptyTables, type TableDrafts } from './tables';

/** The members, accounts and contracts that the scenario states, inline or in files. */
export async function readTables(draft: Draft): Promise<TableDrafts> {
  const { reader, findings, root } = draft;
  const tables = emptyTables(reader);
  for (const name of ['members', 'accounts', 'contracts'] as const) {
    const table = tables[name];
    for (const part of partsOf(draft, name)) {
      if (isRow(part)) table.state(reader.stated(table.shape, part), part);
      else if (
        !(await withTableFile(draft, part, (...file) => readTableFile(name, tables, reader, file)))
      ) {
        table.loseRows();
      }
    }
    if (draft.hasUnread(name)) table.loseRows();
  }
  if (tables.members.isEmpty) {
    findings.add(root, ['members'], 'there are no "members"', 'list them, or name their file');
    tables.members.loseRows();
  }
  return tables;
}
