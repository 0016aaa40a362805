import type { ReactNode } from 'react';
import { useMedium } from '../medium';
import { classOf, type Column } from './column';
import type { Sorting } from './sorting';

interface Props<Row> {
  columns: readonly Column<Row>[];
  sorting: Sorting<Row>;
}

export function TableHead<Row>({ columns, sorting }: Props<Row>): ReactNode {
  const onScreen = useMedium() === 'screen';
  const { title: sortedBy, descending } = sorting.order ?? {};
  return (
    <thead>
      <tr>
        {columns.map((column) => {
          const { title } = column;
          const toggle = onScreen ? sorting.toggleOf(title) : undefined;
          const direction = descending ? 'descending' : 'ascending';
          const sorted = title === sortedBy;
          return (
            <th
              key={title}
              scope="col"
              className={classOf(column)}
              aria-sort={sorted ? direction : undefined}
            >
              {toggle ? (
                <button type="button" onClick={toggle}>
                  {title}
                  {sorted && <span aria-hidden>{descending ? '\u00a0↓' : '\u00a0↑'}</span>}
                </button>
              ) : (
                <span className={column.chart ? 'visually-hidden' : undefined}>{title}</span>
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
