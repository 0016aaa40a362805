// The table library's row models make an object of every row, which takes seconds for 100,000.
import type { Column } from './column';

/** Ties keep their order. Text is ordered by code unit, as ids are, so alike on every machine. */
export function sortRows<Row>(
  rows: readonly Row[],
  column: Column<Row> | undefined,
  descending: boolean,
): readonly Row[] {
  const keyOf = column?.sortBy ?? column?.text;
  if (!keyOf) return rows;
  const after = descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort((a, b) => (a.key > b.key ? after : a.key < b.key ? -after : 0))
    .map(({ row }) => row);
}

/** Gives the rows that hold every word of a query, in any case. It reads each row only once. */
export function rowFinder<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): (query: string) => readonly Row[] {
  const readers = columns.flatMap(({ text }) => text ?? []);
  let texts: string[] | undefined;
  return (query) => {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length === 0) return rows;
    texts ??= rows.map((row) =>
      readers.reduce((all, read) => `${all} ${read(row)}`, '').toLowerCase(),
    );
    const found = rows.filter((_, index) => words.every((word) => texts?.[index]?.includes(word)));
    // The same array spares the table from totalling every row again.
    return found.length === rows.length ? rows : found;
  };
}
