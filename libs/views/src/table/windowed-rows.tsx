import { useVirtualizer } from '@tanstack/react-virtual';
import type { ReactNode } from 'react';
import type { Column } from './column';
import { TableRow } from './table-row';

const ROW_HEIGHT = 34;

interface Props<Row> {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  scroller: HTMLElement | null;
}

function Spacer({ height }: { height: number }): ReactNode {
  return (
    <tr className="spacer" aria-hidden style={{ height }}>
      <td />
    </tr>
  );
}

/** Only the rows in sight, between spacers as tall as the rest. */
export function WindowedRows<Row>({ rows, columns, scroller }: Props<Row>): ReactNode {
  const items = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
    useFlushSync: false,
  }).getVirtualItems();
  return (
    <>
      <Spacer height={items[0]?.start ?? 0} />
      {items.map(({ index }) => (
        <TableRow key={index} row={rows[index] as Row} columns={columns} number={index + 2} />
      ))}
      <Spacer height={rows.length * ROW_HEIGHT - (items.at(-1)?.end ?? 0)} />
    </>
  );
}
