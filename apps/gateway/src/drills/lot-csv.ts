import type { DrillLot } from '@clearfall/contracts';
import { csvCell } from '@clearfall/tables';

/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';
const COLUMNS = ['contract', 'product', 'currency', 'quantity', 'multiplier', 'price', 'unitValue'];
const SWAP_COLUMNS = ['notional', 'fixedRate', 'start', 'end'] as const;

export function lotCsv({ lines }: DrillLot): string {
  const swapColumns = lines.some(({ swap }) => swap) ? SWAP_COLUMNS : [];
  const rows = lines.map((line) => [
    ...[csvCell(line.contract), csvCell(line.product), line.currency],
    ...[line.quantity, line.multiplier, line.price, line.unitValue],
    ...swapColumns.map((column) => line.swap?.[column]),
  ]);
  const all = [[...COLUMNS, ...swapColumns], ...rows];
  return BYTE_ORDER_MARK + all.map((row) => `${row.join()}\r\n`).join('');
}
