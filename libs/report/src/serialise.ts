const ROWS_PER_PIECE = 2000;

function* rowPieces(rows: readonly unknown[]): Generator<string> {
  for (let start = 0; start < rows.length; start += ROWS_PER_PIECE) {
    const lines = rows.slice(start, start + ROWS_PER_PIECE).map((row) => JSON.stringify(row));
    yield `${start === 0 ? '[' : ','}\n    ${lines.join(',\n    ')}`;
  }
  yield '\n  ]';
}

/** `serialiseReport` in pieces, for writing a large report without holding all its text. */
export function* reportPieces(report: object): Generator<string> {
  let opening = '{';
  for (const [key, value] of Object.entries(report)) {
    if (value === undefined) continue;
    yield `${opening}\n  ${JSON.stringify(key)}: `;
    if (Array.isArray(value) && value.length > 0) yield* rowPieces(value);
    else yield JSON.stringify(value);
    opening = ',';
  }
  yield '\n}\n';
}

/** The one spelling of a report: JSON with a line for each row, so that `diff` and `grep` work. */
export function serialiseReport(report: object): string {
  return [...reportPieces(report)].join('');
}
