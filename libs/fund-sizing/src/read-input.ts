import { CLEARING_HOUSE, type Member } from '@clearfall/contracts';
import {
  BadValue,
  didYouMean,
  LIMITS,
  parseAmount,
  parseDate,
  type Problem,
  quoted,
  type ReadSettings,
  type Source,
} from '@clearfall/input';
import type { Cents } from '@clearfall/money';
import { type Column, readRecords, type Table, type TableRecord } from '@clearfall/tables';
import type { DailyFigures } from '@clearfall/waterfall';

const FIGURES = [
  'stressLoss',
  'averageBond',
  'averageNotional',
  'irsFund',
  'irsMaxAssessment',
  'previousStressLoss',
  'bondBeforeChange',
  'bondAfterChange',
] as const;
export type Figure = (typeof FIGURES)[number];

/** A member's other amounts, which go on to the new members table. */
const CARRIED = [
  'baseFund',
  'baseExcessDeposit',
  'irsExcessDeposit',
  'otherAssets',
  'affiliateGuarantee',
  'liquidity',
] as const satisfies (keyof Member)[];
const CARRIED_TEXT = ['name', 'kind', 'irsCurrencies'] as const;

export type MemberRow = {
  id: string;
  line: number;
  texts: Partial<Record<(typeof CARRIED_TEXT)[number], string>>;
  carried: Partial<Record<(typeof CARRIED)[number], Cents>>;
} & Partial<Record<Figure, Cents>>;

export interface SizingInput {
  file: string;
  members: MemberRow[];
  history?: { file: string; rows: DailyFigures[] };
  notes: Problem[];
}

const HISTORY: Column[] = [
  { name: 'date', required: true },
  { name: 'member', synonyms: ['id'], required: true, text: true },
  { name: 'performanceBond', synonyms: ['bond'], required: true, inUnits: true },
  { name: 'grossNotional', synonyms: ['notional'], required: true, inUnits: true },
];

/** A cell that cannot be read becomes one of the table's problems. */
function cell<T>(
  table: Table,
  { line, values }: TableRecord,
  name: string,
  read: (text: string) => T,
): T | undefined {
  const required = table.layout.columns.some((column) => column.name === name && column.required);
  try {
    const text = values[name];
    if (text === undefined && required) throw new BadValue('is empty');
    return text === undefined ? undefined : read(text);
  } catch (error) {
    return void table.problems.addCaught(error, line, table.placeOf(name));
  }
}

function amountIn(table: Table, record: TableRecord, name: string): Cents | undefined {
  return cell(table, record, name, (text) => {
    const amount = parseAmount(text, table.spelling);
    if (amount >= 0n) return amount;
    throw new BadValue(`${quoted(text)} is negative`, 'a loss is positive; write 0 for a gain');
  });
}

function present<Key extends string, T>(
  keys: readonly Key[],
  valueOf: (key: Key) => T | undefined,
): Partial<Record<Key, T>> {
  const entries = keys.map((key) => [key, valueOf(key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function memberOf(table: Table, record: TableRecord, lines: Map<string, number>): MemberRow {
  const { line, values } = record;
  const id = cell(table, record, 'id', (text) => {
    if (text === CLEARING_HOUSE) throw new BadValue(`${text} is the clearing house, not a member`);
    if (text.length > LIMITS.idCharacters) throw new BadValue('is too long');
    if (lines.has(text)) throw new BadValue(`${quoted(text)} is also on line ${lines.get(text)}`);
    lines.set(text, line);
    return text;
  });
  if ((values.bondBeforeChange === undefined) !== (values.bondAfterChange === undefined)) {
    table.problems.add({
      line,
      cause: 'give both bondBeforeChange and bondAfterChange, or neither',
    });
  }
  return {
    id: id ?? '',
    line,
    texts: present(CARRIED_TEXT, (name) => values[name]),
    carried: present(CARRIED, (name) => amountIn(table, record, name)),
    ...present(FIGURES, (name) => amountIn(table, record, name)),
  };
}

async function readMembers(
  source: Source,
  hasHistory: boolean,
  settings: ReadSettings,
): Promise<{ table: Table; members: MemberRow[] }> {
  const needed = ['stressLoss', ...(hasHistory ? [] : ['averageBond', 'averageNotional'])];
  const columns: Column[] = [
    { name: 'id', synonyms: ['member'], required: true, text: true },
    ...[...FIGURES, ...CARRIED].map((name) => ({
      name,
      required: needed.includes(name),
      inUnits: true,
    })),
    ...CARRIED_TEXT.map((name) => ({ name, text: true })),
  ];
  const { table, records } = await readRecords(source, { name: 'members', columns }, settings);
  const { problems, headerLine: line } = table;
  for (const other of table.otherColumns) {
    const hint = didYouMean(
      other,
      columns.map(({ name }) => name),
    );
    if (hint) problems.add({ line, cause: `${quoted(other)} is not a known column`, hint });
    else table.note(line, `the column ${quoted(other)} is not used`);
  }
  if (hasHistory && Math.max(table.indexOf('averageBond'), table.indexOf('averageNotional')) >= 0) {
    problems.add({ line, cause: 'it has averages, and so has --history', hint: 'leave one out' });
  }
  if (records.length === 0) problems.add({ cause: 'has no members' });
  const lines = new Map<string, number>();
  const members = records.map((record) => memberOf(table, record, lines));
  problems.throwIfAny();
  return { table, members };
}

async function readHistory(
  source: Source,
  ids: Set<string>,
  settings: ReadSettings,
): Promise<{ table: Table; rows: DailyFigures[] }> {
  const { table, records } = await readRecords(
    source,
    { name: 'history', columns: HISTORY },
    settings,
  );
  const lines = new Map<string, number>();
  const rows = records.map((record) => {
    const date = cell(table, record, 'date', (text) => parseDate(text, table.spelling));
    const member = cell(table, record, 'member', (id) => {
      const key = `${date} ${id}`;
      if (!ids.has(id)) throw new BadValue(`${quoted(id)} is no member`, didYouMean(id, ids));
      if (date && lines.has(key)) {
        throw new BadValue(`${quoted(id)} has another row for ${date}, on line ${lines.get(key)}`);
      }
      lines.set(key, record.line);
      return id;
    });
    return {
      date: date ?? '',
      member: member ?? '',
      performanceBond: amountIn(table, record, 'performanceBond') ?? 0n,
      grossNotional: amountIn(table, record, 'grossNotional') ?? 0n,
    };
  });
  table.problems.throwIfAny();
  return { table, rows };
}

/** The members' stress losses, with their averages or a daily history to take them from. */
export async function readSizingInput(
  source: Source,
  history?: Source,
  settings: ReadSettings = {},
): Promise<SizingInput> {
  const { table, members } = await readMembers(source, history !== undefined, settings);
  const input = { file: source.name, members, notes: table.notes };
  if (!history) return input;
  const daily = await readHistory(history, new Set(members.map(({ id }) => id)), settings);
  const notes = [...table.notes, ...daily.table.notes];
  return { ...input, history: { file: history.name, rows: daily.rows }, notes };
}
