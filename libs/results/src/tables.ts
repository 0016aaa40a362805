import type { Report, ReportPayment } from '@clearfall/contracts';

export const RESULT_TABLES = [
  'charges',
  'recoveries',
  'tear-ups',
  'close-out-values',
  'member-totals',
] as const;
export type ResultTable = (typeof RESULT_TABLES)[number];

export type CellKind = 'text' | 'prose' | 'paragraph' | 'amount' | 'whole' | 'date';

export interface Table {
  title: string;
  columns: { name: string; kind: CellKind }[];
  length: number;
  /** Each cell as the report spells it, and empty where it has none. */
  row(index: number): string[];
}

type Field<Row> = [name: string, kind: CellKind, cell: (row: Row) => string | number | undefined];
type Explained = Pick<
  ReportPayment,
  'owner' | 'cycle' | 'date' | 'clause' | 'arithmetic' | 'readings'
>;

/** Starts what a spreadsheet would take for a formula, in ASCII or in full-width letters. */
export const LIKE_A_FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

const EXPLAINED: Field<Explained>[] = [
  ['member', 'text', (row) => row.owner],
  ['cycle', 'whole', (row) => row.cycle],
  ['date', 'date', (row) => row.date],
  ['clause', 'text', (row) => row.clause],
  ['arithmetic', 'prose', (row) => row.arithmetic],
  ['readings', 'prose', (row) => row.readings.join(' ')],
];

function named<Key extends string>(
  kind: CellKind,
  ...keys: Key[]
): Field<Partial<Record<Key, string | number>>>[] {
  return keys.map((key) => [key, kind, (row) => row[key]]);
}

const PAYMENT: Field<ReportPayment>[] = [
  ...named('text', 'default', 'waterfall', 'layer', 'party'),
  ...named('amount', 'amount'),
  ...EXPLAINED,
];

function table<Row>(title: string, rows: readonly Row[], fields: Field<Row>[]): Table {
  return {
    title,
    columns: fields.map(([name, kind]) => ({ name, kind })),
    length: rows.length,
    row: (index) => fields.map(([, , cell]) => String(cell(rows[index] as Row) ?? '')),
  };
}

export const TABLES: Record<ResultTable, (report: Report) => Table> = {
  charges: ({ charges }) =>
    table('Charges', charges, [
      ...PAYMENT,
      ...named('text', 'rank'),
      ['dueDate', 'date', (row) => row.due?.date],
      ['dueTime', 'text', (row) => row.due?.time],
    ]),
  recoveries: ({ recoveries }) => table('Recoveries', recoveries, PAYMENT),
  'tear-ups': ({ tearUps }) =>
    table('Tear-ups', tearUps, [
      ...named('text', 'account', 'contract'),
      ...named('whole', 'quantity'),
      ...EXPLAINED,
    ]),
  'close-out-values': ({ closeOutValues }) =>
    table('Close-out values', closeOutValues, [
      ...named('text', 'party', 'nettingSet'),
      ...named('amount', 'variation', 'extinguished', 'bonds', 'deposit', 'value'),
      ...EXPLAINED,
    ]),
  'member-totals': ({ members }) =>
    table('Member totals', members, [
      ...named('text', 'member', 'name'),
      ['inDefault', 'text', (row) => (row.inDefault ? 'yes' : 'no')],
      ...named('amount', 'charged', 'recovered', 'net', 'house', 'customers'),
      ...named('whole', 'positionsTornUp'),
    ]),
};
