import { Account, Contract, Member } from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import { compareIds } from '@clearfall/money';
import type { z } from 'zod';
import type { Located } from '../document/cursor';
import { requireRoomForRows } from '../document/limits';
import type { Fields, Reader } from '../format/reader';
import { type ObjectShape, objectShapeOf } from '../format/shape';

export interface Table<Row> {
  /** In id order. */
  rows: { row: Row; at: Located }[];
  /** Whether the id may be that of a row which could not be read, and has been reported. */
  mayHold(id: string): boolean;
}

interface Entry {
  stated?: Fields;
  described?: Fields;
  at: Located;
}

/** A table's rows as they come in. What a user states wins over what a clearing file describes. */
export class TableDraft<Row extends { id: string }> {
  readonly shape: ObjectShape;
  private readonly entries = new Map<string, Entry>();
  private lostRows = false;

  constructor(
    private readonly name: string,
    schema: z.ZodType<Row>,
    private readonly reader: Reader,
    private readonly implied: (fields: Fields) => Fields = (fields) => fields,
  ) {
    this.shape = objectShapeOf(schema);
  }

  state(stated: Fields, at: Located): void {
    const { id } = stated;
    if (typeof id !== 'string') {
      if (!('id' in stated)) this.reader.findings.add(at, [], '"id" is missing');
      return this.loseRows();
    }
    requireRoomForRows(this.entries.size);
    const earlier = this.entries.get(id);
    if (!earlier) return void this.entries.set(id, { stated, at });
    const hint = (): string => `it is also on line ${earlier.at.where('id').line}`;
    this.reader.findings.add(at, ['id'], `${quoted(id)} is listed twice in "${this.name}"`, hint);
  }

  /** Comes after every `state`. Files that disagree need the user to state what is right. */
  describe(fields: Record<string, string | undefined> & { id: string }, at: Located): void {
    const entry = this.entries.get(fields.id) ?? { at };
    requireRoomForRows(this.entries.set(fields.id, entry).size);
    const described = (entry.described ??= {});
    for (const [name, { shape }] of this.shape.fields) {
      const [text, earlier] = [fields[name], described[name]];
      if (text === undefined || text === earlier || (entry.stated && name in entry.stated))
        continue;
      if (earlier !== undefined) {
        const cause = `${quoted(fields.id)} has the ${name} ${quoted(text)} here, but ${quoted(String(earlier))} before`;
        this.reader.findings.add(at, [], cause, `state its ${name} under "${this.name}"`);
      } else if (shape.form === 'value' || shape.form === 'choice') {
        described[name] = this.reader.text(shape, text, { decimalMark: 'point' }, at, []);
      }
    }
  }

  /** Replaces what was described of a row, but not what was stated. */
  supply(id: string, fields: Fields): void {
    const entry = this.entries.get(id);
    if (entry) entry.described = { ...entry.described, ...fields };
  }

  /** A file that could not be read might have supplied this field. */
  excuse(field: string): void {
    for (const entry of this.entries.values()) {
      entry.described = { [field]: undefined, ...entry.described };
    }
  }

  get isEmpty(): boolean {
    return this.entries.size === 0 && !this.lostRows;
  }

  /** What is known of a row so far. */
  get(id: string): Fields | undefined {
    const entry = this.entries.get(id);
    return entry && merged(entry);
  }

  /** Whether the user gave this field, so that no file's value counts. */
  states(id: string, field: string): boolean {
    return field in (this.entries.get(id)?.stated ?? {});
  }

  ids(): string[] {
    return [...this.entries.keys()];
  }

  some(test: (fields: Fields) => boolean): boolean {
    return [...this.entries.values()].some((entry) => test(merged(entry)));
  }

  loseRows(): void {
    this.lostRows = true;
  }

  finish(): Table<Row> {
    const rows: Table<Row>['rows'] = [];
    const unread = new Set<string>();
    for (const [id, entry] of this.entries) {
      requireRoomForRows(rows.length);
      const hint = entry.stated
        ? undefined
        : `the file does not say: list ${quoted(id)} in "${this.name}"`;
      const row = this.reader.complete(this.shape, this.implied(merged(entry)), entry.at, hint);
      if (this.reader.isWhole(row)) rows.push({ row: row as Row, at: entry.at });
      else unread.add(id);
    }
    if (unread.size > 0 && this.reader.findings.count === 0) {
      throw new Error(`A row of ${this.name} was left out, with no problem to say why`);
    }
    rows.sort((a, b) => compareIds(a.row.id, b.row.id));
    return { rows, mayHold: (id) => this.lostRows || unread.has(id) };
  }
}

function merged({ described, stated = {} }: Entry): Fields {
  return described ? { ...described, ...stated } : stated;
}

/** The defaults that depend on a contract's other fields. */
function impliedForContract(fields: Fields): Fields {
  const swap = 'swap' in fields ? { multiplier: '1', price: '0', waterfall: 'irs' } : {};
  return { product: fields['id'], ...swap, ...fields };
}

export interface TableDrafts {
  members: TableDraft<Member>;
  accounts: TableDraft<Account>;
  contracts: TableDraft<Contract>;
}

export interface Tables {
  members: Table<Member>;
  accounts: Table<Account>;
  contracts: Table<Contract>;
}

export function emptyTables(reader: Reader): TableDrafts {
  return {
    members: new TableDraft('members', Member, reader),
    accounts: new TableDraft('accounts', Account, reader),
    contracts: new TableDraft('contracts', Contract, reader, impliedForContract),
  };
}
