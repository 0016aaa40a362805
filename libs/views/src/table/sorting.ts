import { rowSortingFeature, tableFeatures, useTable } from '@tanstack/react-table';
import { useMemo } from 'react';
import { sortRows } from './arrange';
import type { Column } from './column';

const features = tableFeatures({ rowSortingFeature });
const NO_ROWS: object[] = [];

export interface SortOrder {
  title: string;
  descending?: boolean;
}

export interface Sorting<Row> {
  sorted: readonly Row[];
  order?: SortOrder;
  /** Undefined for a column that cannot be sorted. */
  toggleOf(title: string): (() => void) | undefined;
}

export function useSorting<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  first?: SortOrder,
): Sorting<Row> {
  const definitions = useMemo(
    () =>
      columns.map(({ title, text, sortBy, figure = false }) => ({
        id: title,
        accessorFn: () => undefined,
        enableSorting: Boolean(sortBy ?? text),
        sortDescFirst: figure,
      })),
    [columns],
  );
  const table = useTable({
    features,
    columns: definitions,
    data: NO_ROWS,
    manualSorting: true,
    enableSortingRemoval: false,
    initialState: { sorting: first ? [{ id: first.title, desc: first.descending ?? false }] : [] },
  });
  const { id, desc = false } = table.state.sorting[0] ?? {};
  const sorted = useMemo(
    () =>
      sortRows(
        rows,
        columns.find(({ title }) => title === id),
        desc,
      ),
    [rows, columns, id, desc],
  );
  return {
    sorted,
    order: id === undefined ? undefined : { title: id, descending: desc },
    toggleOf(title) {
      const column = table.getColumn(title);
      return column?.getCanSort() ? () => column.toggleSorting() : undefined;
    },
  };
}
