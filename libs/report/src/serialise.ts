import { RowWriter } from './row-writer';

const PIECE_BYTES = 240_000;

const isTable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/**
 * `serialiseReport` as UTF-8 in pieces, for writing a large report without holding all of it.
 * Each piece is overwritten by the next.
 */
export function* reportPieces(report: object): Generator<Uint8Array> {
  const writer = new RowWriter();
  let opening = '{';
  for (const [key, value] of Object.entries(report)) {
    if (value === undefined) continue;
    writer.text(`${opening}\n  ${JSON.stringify(key)}: `);
    opening = ',';
    if (!isTable(value)) {
      writer.text(JSON.stringify(value));
      continue;
    }
    let empty = true;
    for (const row of value) {
      writer.text(empty ? '[\n    ' : ',\n    ');
      writer.row(row);
      empty = false;
      if (writer.length >= PIECE_BYTES) yield writer.take();
    }
    writer.text(empty ? '[]' : '\n  ]');
  }
  writer.text('\n}\n');
  yield writer.take();
}

/** The one spelling of a report: JSON with a line for each row, so that `diff` and `grep` work. */
export function serialiseReport(report: object): string {
  return Buffer.concat(Array.from(reportPieces(report), (piece) => Buffer.from(piece))).toString();
}
