/** Few enough that a piece's text is collected young. */
const ROWS_PER_PIECE = 250;

interface Field {
  key: string;
  label: string;
  value: unknown;
  json: string;
}

/**
 * Spells rows as `JSON.stringify` does. Most of a row's fields repeat the row before, so each is
 * spelt again only when it changes.
 */
function rowSpeller(): (row: unknown) => string {
  const latest: Field[] = [];
  return (row) => {
    if (typeof row !== 'object' || row === null || Array.isArray(row)) return JSON.stringify(row);
    let text = '';
    let index = 0;
    for (const key in row) {
      const value = (row as Record<string, unknown>)[key];
      if (value === undefined) continue;
      let field = latest[index];
      if (field?.key !== key) {
        const label = `${index === 0 ? '{' : ','}${JSON.stringify(key)}:`;
        field = latest[index] = { key, label, value: undefined, json: '' };
      }
      if (field.value !== value) {
        field.value = value;
        field.json = field.label + JSON.stringify(value);
      }
      text += field.json;
      index++;
    }
    return text === '' ? '{}' : `${text}}`;
  };
}

function* rowPieces(rows: readonly unknown[]): Generator<string> {
  const spell = rowSpeller();
  let piece = '[';
  for (let index = 0; index < rows.length; index++) {
    piece += (index === 0 ? '\n    ' : ',\n    ') + spell(rows[index]);
    if (index % ROWS_PER_PIECE === ROWS_PER_PIECE - 1) {
      yield piece;
      piece = '';
    }
  }
  yield `${piece}\n  ]`;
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
