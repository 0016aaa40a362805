import type { ReactNode } from 'react';
import { classOf, type Column } from './column';

interface Props<Row> {
  row: Row;
  columns: readonly Column<Row>[];
  /** Its number among all rows, where only some are in the page. */
  number?: number;
}

/** A longer text is a sentence, which may wrap or be cut short. A shorter one is a name. */
const LONGEST_NAME = 28;

function Cell<Row>({ row, column }: { row: Row; column: Column<Row> }): ReactNode {
  const under = column.under && <small className="under">{column.under(row)}</small>;
  if (column.cell)
    return (
      <td className={classOf(column)}>
        {column.cell(row)}
        {under}
      </td>
    );
  const text = column.text?.(row) ?? '';
  const isName = text.length <= LONGEST_NAME;
  return (
    <td className={classOf(column, isName && 'name')} title={isName ? undefined : text}>
      {text}
      {under}
    </td>
  );
}

export function TableRow<Row>({ row, columns, number }: Props<Row>): ReactNode {
  return (
    <tr aria-rowindex={number}>
      {columns.map((column) => (
        <Cell key={column.title} row={row} column={column} />
      ))}
    </tr>
  );
}
