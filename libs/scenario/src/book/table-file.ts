import {
  BadInput,
  foldName,
  nearest,
  quoted,
  type ReadSettings,
  type Source,
} from '@clearfall/input';
import { classOfOrigin } from '@clearfall/position-formats';
import { type Layout, readRecords, type Table, type TableRecord } from '@clearfall/tables';
import type { Located } from '../document/cursor';
import { parseText } from '../document/parse';
import { someOf } from '../findings';
import type { Fields, Reader } from '../format/reader';
import type { Shape } from '../format/shape';
import { isReference } from '../format/values';
import type { TableName } from './directory';
import type { TableDrafts } from './tables';

const MEMBER = ['member id', 'clearing member', 'firm', 'firm id', 'clearing firm'];
const SERVICE = ['service', 'clearing service'];

/** Other headers for a field. Case, spacing and punctuation never matter. */
// prettier-ignore
export const SYNONYMS: Record<TableName, Record<string, string[]>> = {
  members: {
    id: ['member', ...MEMBER],
    name: ['member name', 'firm name'],
    baseFund: ['base deposit', 'base guaranty fund', 'guaranty fund', 'guarantee fund', 'default fund', 'fund', 'deposit',
      'guaranty fund deposit', 'guaranty fund requirement', 'guaranty fund contribution', 'default fund contribution'],
    irsFund: ['IRS deposit', 'IRS guaranty fund'],
    irsMaxAssessment: ['IRS maximum assessment'],
  },
  accounts: {
    id: ['account', 'account id', 'account number', 'acct', 'acct id'],
    member: MEMBER,
    class: ['account class', 'account type', 'type', 'origin', 'house/client', 'house/customer'],
    waterfall: SERVICE,
    performanceBond: ['bond', 'margin', 'initial margin', 'margin requirement', 'PB'],
  },
  contracts: {
    id: ['contract', 'contract id', 'symbol', 'ticker', 'instrument'],
    product: ['product code', 'root'],
    multiplier: ['mult', 'contract multiplier', 'contract size', 'point value'],
    price: ['settle', 'settlement', 'settlement price', 'settle price', 'last price', 'close'],
    waterfall: SERVICE,
    currency: ['ccy'],
  },
};

/** Reads the members, accounts or contracts of one file into their table. */
export async function readTableFile(
  name: TableName,
  tables: TableDrafts,
  reader: Reader,
  [source, settings]: [Source, ReadSettings],
): Promise<void> {
  const { fields } = tables[name].shape;
  const columns = [...fields].map(([field, { shape }]) => ({
    name: field,
    synonyms: SYNONYMS[name][field],
    required: field === 'id',
    text:
      shape.form === 'value' && (['id', 'text'].includes(shape.kind) || isReference(shape.kind)),
    inUnits: shape.form === 'value' && shape.kind === 'amount',
  }));
  const { table, records } = await readRecords(source, { name, columns }, settings);
  const rowAt = (line: number): Located => new TableRow(source.name, line, table);
  judgeOtherColumns(table, rowAt(table.headerLine), reader);
  for (const note of table.notes) reader.findings.note(note);
  noteBlanks(table, records, reader);
  noteNoResources(name, table, reader);
  for (const { line, values } of records) {
    const at = rowAt(line);
    const stated: Fields = {};
    for (const field in values) {
      const shape = fields.get(field)?.shape;
      const text = inOurSpelling(field, values[field] ?? '');
      if (shape) stated[field] = readCell(shape, text, { reader, table, at, field });
    }
    tables[name].state(stated, at);
  }
}

/** Among filled cells, an empty deposit or bond is more likely a gap in the data than $0. */
function noteBlanks(table: Table, records: TableRecord[], { findings }: Reader): void {
  for (const field of ['baseFund', 'performanceBond']) {
    if (table.indexOf(field) < 0) continue;
    const blank = records.filter(({ values }) => values[field] === undefined);
    if (blank.length === 0) continue;
    const ids = someOf(blank.map(({ values }) => values['id'] ?? ''));
    const cause = `${table.placeOf(field)} is empty for ${ids}, which is read as $0`;
    findings.note({ file: table.problems.file, line: blank[0]?.line, cause });
  }
}

const RESOURCES: Partial<Record<TableName, string[]>> = {
  members: ['baseFund', 'irsFund'],
  accounts: ['performanceBond'],
};

/** A column lost in an export leaves no empty cell, and no unread header, to note. */
function noteNoResources(name: TableName, table: Table, { findings }: Reader): void {
  const fields = RESOURCES[name];
  if (!fields?.every((field) => table.indexOf(field) < 0)) return;
  const cause = `there is no column ${fields.map((field) => `"${field}"`).join(' or ')}, so each is read as $0`;
  findings.note({ file: table.problems.file, line: table.headerLine, cause });
}

/** An origin is spelt as in a position file. */
function inOurSpelling(field: string, text: string): string {
  return field === 'class' ? (classOfOrigin(text) ?? text) : text;
}

class TableRow implements Located {
  constructor(
    private readonly file: string,
    private readonly line: number,
    private readonly table: Table,
  ) {}

  where(field?: string | number): ReturnType<Located['where']> {
    const place = field === undefined ? undefined : this.table.placeOf(String(field));
    return { file: this.file, line: this.line, place };
  }
}

/** A misspelt column would leave its field at the default in every row, so it is an error. */
function judgeOtherColumns(table: Table, header: Located, { findings }: Reader): void {
  const absent = table.layout.columns.filter(({ name }) => table.indexOf(name) < 0);
  const unread = table.otherColumns.filter((column) => {
    const meant = likelyMeant(column, absent);
    if (meant === undefined) return true;
    const hint = `did you mean "${meant}"? Rename it, or name it in the columns setting`;
    findings.add(header, [], `unknown column ${quoted(column)}`, hint);
    return false;
  });
  if (unread.length === 0) return;
  findings.note({
    file: header.where().file,
    cause: `these columns were not read: ${someOf(unread)}`,
  });
}

function likelyMeant(header: string, absent: Layout['columns']): string | undefined {
  const folded = foldName(header);
  // Short words are near each other by chance: `date` is no slip for `name`.
  const isNear = (name: string): boolean =>
    name.length >= 5 &&
    ((folded.startsWith(name) && name.length >= 7) || nearest(folded, [name]) !== undefined);
  // Only a phrase is telling: `Margin call date` is no `margin`.
  const isWithin = (synonym: string): boolean =>
    (synonym.length >= 12 && folded.includes(foldName(synonym))) ||
    foldName(header.split('(', 1)[0] ?? '') === foldName(synonym);
  return absent.find(
    ({ name, synonyms = [], inUnits }) =>
      isNear(foldName(name)) || (inUnits && synonyms.some(isWithin)),
  )?.name;
}

interface Cell {
  reader: Reader;
  table: Table;
  at: Located;
  field: string;
}

/** A list in a cell is `USD EUR` or `USD;EUR`. A map is written as in the scenario: `B: 25%`. */
function readCell(shape: Shape, text: string, cell: Cell): unknown {
  const { reader, table, at, field } = cell;
  if (shape.form === 'value' || shape.form === 'choice') {
    return reader.text(shape, text, table.spelling, at, [field]);
  }
  if (shape.form === 'list') {
    const items = text.split(/[\s,;|/"'[\]]+/).filter(Boolean);
    const values = items.map((item) => readCell(shape.item, item, cell));
    return values.includes(undefined) ? undefined : values;
  }
  try {
    const braced = text.startsWith('{') ? text : `{${text}}`;
    return reader.whole(
      shape,
      parseText('', braced, () => at.where(field)),
    );
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    reader.findings.add(at, [field], `${quoted(text)} is not a map`, 'write it like A: 1, B: 2');
    return undefined;
  }
}
