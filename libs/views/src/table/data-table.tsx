import { counted, grouped } from '@clearfall/wording';
import { type CSSProperties, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { useMedium } from '../medium';
import { rowFinder } from './arrange';
import { classOf, type Column } from './column';
import { type SortOrder, useSorting } from './sorting';
import { TableHead } from './table-head';
import { TableRow } from './table-row';
import { WindowedRows } from './windowed-rows';

const FILTERED_FROM = 16;
const WINDOWED_FROM = 31;
const MOST_UNSCROLLED = 200;

export interface DataTableProps<Row> {
  /** Names the table and its filter for a screen reader. */
  label: string;
  /** With many rows, keep these two the same from one render to the next. */
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  sortedBy?: SortOrder;
  empty?: ReactNode;
  /** How many rows are worth their paper. */
  printed?: number;
}

/** A windowed table cannot be sized by its content, so the stylesheet sizes it by these. */
function columnCounts<Row>(columns: readonly Column<Row>[]): CSSProperties {
  const narrow = columns.filter(({ wideOnly }) => !wideOnly).length;
  return { '--columns': columns.length, '--narrow-columns': narrow } as CSSProperties;
}

/** Sorts, filters, and draws only the rows in sight. Paper and markup get the first rows, and say so. */
export function DataTable<Row>(props: DataTableProps<Row>): ReactNode {
  const { label, rows, columns, empty = 'Nothing to show.' } = props;
  const medium = useMedium();
  const onScreen = medium === 'screen';
  const most = (medium === 'paper' && props.printed) || MOST_UNSCROLLED;
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [typed, setTyped] = useState('');
  const filtered = rows.length >= FILTERED_FROM && columns.some(({ text }) => text);
  const query = useDeferredValue(filtered ? typed.trim() : '');
  const sorting = useSorting(rows, columns, props.sortedBy);
  const find = useMemo(() => rowFinder(sorting.sorted, columns), [sorting.sorted, columns]);
  const found = useMemo(() => find(query), [find, query]);
  const footers = useMemo(
    () => columns.map(({ footer }) => footer?.(found, query)),
    [columns, found, query],
  );
  const totalled = rows.length > 1 && footers.some(Boolean);
  if (rows.length === 0) return <p className="empty">{empty}</p>;

  const windowed = onScreen && rows.length >= WINDOWED_FROM;
  const all = counted(rows.length, 'row');
  const count = query ? `${grouped(found.length)} of ${all} match “${query}”` : all;
  const filter = (text: string): void => {
    setTyped(text);
    scroller?.scrollTo({ top: 0 });
  };
  return (
    <div className="data-table stack tight">
      {filtered && (onScreen || query) && (
        <div className="row spread">
          {onScreen && (
            <input
              type="search"
              aria-label={`Filter: ${label}`}
              placeholder="Filter"
              value={typed}
              onChange={({ target }) => filter(target.value)}
            />
          )}
          <span className="muted small" role="status">
            {count}
          </span>
        </div>
      )}
      <div
        ref={setScroller}
        className={windowed ? 'scrolls windowed' : 'scrolls'}
        role="group"
        aria-label={label}
        tabIndex={0}
      >
        <table
          aria-label={label}
          aria-rowcount={windowed ? found.length + 1 : undefined}
          style={windowed ? columnCounts(columns) : undefined}
        >
          <TableHead columns={columns} sorting={sorting} />
          <tbody>
            {windowed ? (
              <WindowedRows rows={found} columns={columns} scroller={scroller} />
            ) : (
              found
                .slice(0, most)
                .map((row, index) => <TableRow key={index} row={row} columns={columns} />)
            )}
          </tbody>
          {totalled && (
            <tfoot>
              <tr>
                {columns.map((column, index) => (
                  <td key={column.title} className={classOf(column)}>
                    {footers[index]}
                  </td>
                ))}
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      {!onScreen && found.length > most && (
        <p className="muted small">
          The first {most} of {counted(found.length, 'row')}
          {totalled && ', with the totals of them all'}. The rest are shown{' '}
          {medium === 'paper' ? 'on screen' : 'with scripts on'}.
        </p>
      )}
    </div>
  );
}
