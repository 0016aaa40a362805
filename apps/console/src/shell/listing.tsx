import { Scrolls } from '@clearfall/views';
import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { More } from './more';
import { Loaded } from './states';

export interface ListedColumn<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** Any of `figure`, `wide-only` and `tight`. */
  className?: string;
}

interface Props<Page, Row> {
  label: string;
  query: UseInfiniteQueryResult<Page[]>;
  rowsOf(page: Page): Row[];
  /** Needed where rows come and go. */
  keyOf?(row: Row): string | number;
  columns: ListedColumn<Row>[];
  empty: ReactNode;
}

/** A list that the server orders and pages. To sort or filter only the pages so far would mislead. */
export function Listing<Page, Row>(props: Props<Page, Row>): ReactNode {
  const { label, query, rowsOf, keyOf, columns, empty } = props;
  const table = (rows: Row[]): ReactNode => (
    <Scrolls label={label}>
      <table className="listing" aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title, className }) => (
              <th key={title} scope="col" className={className}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? index}>
              {columns.map(({ title, cell, className }) => (
                <td key={title} className={className}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
  return (
    <>
      <Loaded query={query}>
        {(pages) => {
          const rows = pages.flatMap(rowsOf);
          return rows.length > 0 ? table(rows) : empty;
        }}
      </Loaded>
      <More query={query} />
    </>
  );
}
