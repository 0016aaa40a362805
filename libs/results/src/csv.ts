import type { Report } from '@clearfall/contracts';
import { type CellKind, LIKE_A_FORMULA, type ResultTable, TABLES } from './tables';

/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';

function field(cell: string, kind: CellKind | undefined): string {
  if (kind !== 'text' && kind !== 'prose') return cell;
  const text = LIKE_A_FORMULA.test(cell) ? `'${cell}` : cell;
  // Semicolons and tabs too, since some spreadsheets split at them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One table of a report as RFC 4180 CSV. Text that begins like a formula gets an apostrophe. */
export function resultsCsv(report: Report, name: ResultTable): string {
  const { columns, length, row } = TABLES[name](report);
  const lines = Array.from({ length }, (_, index) =>
    row(index)
      .map((cell, column) => field(cell, columns[column]?.kind))
      .join(),
  );
  return `${BYTE_ORDER_MARK}${[columns.map((column) => column.name).join(), ...lines].join('\r\n')}\r\n`;
}
