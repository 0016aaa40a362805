/** PostgreSQL takes at most 65,535 parameters in a statement. */
export const ROWS_PER_INSERT = 1000;

/** `($1, $2), ($3, $4)`, for `rows.flat()`. */
export function placeholders(rows: unknown[][]): string {
  let number = 0;
  return rows.map((row) => `(${row.map(() => `$${++number}`).join(', ')})`).join(', ');
}
