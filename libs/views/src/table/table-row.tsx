import type { ReactNode } from 'react';
import { classOf, type Column } from './column';

interface Props<Row> {
  row: Row;
  columns: readonly Column<Row>[];
  /** Its number among all rows, where only some are in the page. */
  number?: number;
}

export function TableRow<Row>({ row, columns, number }: Props<Row>): ReactNode {
  return (
    <tr aria-rowindex={number}>
      {columns.map((column) => (
        <td key={column.title} className={classOf(column)}>
          {(column.cell ?? column.text)?.(row)}
        </td>
      ))}
    </tr>
  );
}
