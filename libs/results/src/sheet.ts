// SpreadsheetML (ECMA-376) is written directly, because libraries take a cell's number as a float.
import { daysBetween } from '@clearfall/calendar';
import { type CellKind, LIKE_A_FORMULA, type Table } from './tables';

export const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** Indexes into the `cellXfs` below. */
const STYLE = { header: 1, amount: 2, whole: 3, date: 4, text: 5, quoted: 6, paragraph: 7 };

export const STYLES =
  `${XML}<styleSheet xmlns="${MAIN}">` +
  '<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>' +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  `<cellXfs count="8">${[
    'numFmtId="0" fontId="0"',
    'numFmtId="0" fontId="1" applyFont="1"',
    ...[4, 3, 164, 49].map((id) => `numFmtId="${id}" fontId="0" applyNumberFormat="1"`),
    'numFmtId="49" fontId="0" applyNumberFormat="1" quotePrefix="1"',
  ]
    .map((format) => `<xf ${format} fillId="0" borderId="0" xfId="0"/>`)
    .join('')}` +
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" quotePrefix="1" applyAlignment="1">' +
  '<alignment wrapText="1" vertical="top"/></xf></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const WIDTHS: Record<CellKind, number> = {
  text: 22,
  prose: 70,
  paragraph: 110,
  amount: 20,
  whole: 12,
  date: 12,
};
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** A spreadsheet keeps this many digits of a number. */
const MOST_DIGITS = 15;
/** Excel takes a workbook with a longer text in a cell for damaged. */
const MOST_CHARACTERS = 32_767;
const SERIAL_EPOCH = '1899-12-30';
const ROWS_PER_PIECE = 1000;

/** What XML cannot hold is spelt `_x001B_`, and so is the underscore of text that looks like that. */
function escaped(text: string): string {
  return text.replace(
    /[&<>\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-fA-F]{4}_)/gu,
    (letter) =>
      ENTITIES[letter] ?? `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function textCell(at: string, text: string, style?: number): string {
  style ??= LIKE_A_FORMULA.test(text) ? STYLE.quoted : STYLE.text;
  const fitted = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS - 1)}…` : text;
  return `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(fitted)}</t></is></c>`;
}

/** A number too long for a spreadsheet stays text, and so keeps its cents. */
function cellOf(at: string, text: string, kind: CellKind): string {
  if (text === '') return '';
  if (kind === 'paragraph') return textCell(at, text, STYLE.paragraph);
  if (kind === 'text' || kind === 'prose' || text.replace(/\D/g, '').length > MOST_DIGITS) {
    return textCell(at, text);
  }
  const value = kind === 'date' ? daysBetween(SERIAL_EPOCH, text) : text;
  return `<c r="${at}" s="${STYLE[kind]}"><v>${value}</v></c>`;
}

const letterOf = (column: number): string => String.fromCharCode(65 + column);

/** The header and so many rows, as `$A$1:$C$9`. */
export function rangeOf({ columns }: Table, rows: number): string {
  return `$A$1:$${letterOf(columns.length - 1)}$${rows + 1}`;
}

/** A sheet's XML in pieces: a frozen header with filters, and the table's rows from `start` to `end`. */
export function* sheetPieces(table: Table, start: number, end: number): Generator<string> {
  const { columns, row } = table;
  const widths = columns.map(
    ({ kind }, i) => `<col min="${i + 1}" max="${i + 1}" width="${WIDTHS[kind]}" customWidth="1"/>`,
  );
  const header = columns.map(({ name }, i) => textCell(`${letterOf(i)}1`, name, STYLE.header));
  let piece =
    `${XML}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
    `</sheetView></sheetViews><cols>${widths.join('')}</cols>` +
    `<sheetData><row r="1">${header.join('')}</row>`;
  for (let index = start; index < end; index++) {
    const number = index - start + 2;
    const texts = row(index);
    const cells = columns.map(({ kind }, i) => cellOf(letterOf(i) + number, texts[i] ?? '', kind));
    piece += `<row r="${number}">${cells.join('')}</row>`;
    if (number % ROWS_PER_PIECE === 0) {
      yield piece;
      piece = '';
    }
  }
  const range = rangeOf(table, end - start).replaceAll('$', '');
  yield `${piece}</sheetData><autoFilter ref="${range}"/></worksheet>`;
}
