import type { IsoDate } from '@clearfall/calendar';
import { BadValue, LIMITS, type Problem, ProblemList, Quota, quoted } from '@clearfall/input';
import type {
  FileAccount,
  FileContract,
  PositionFile,
  PositionFormat,
  PositionHandler,
  RegisterTrade,
} from './position-file';

const MOST_NOTES = 20;
const TERMS = ['multiplier', 'price', 'priorPrice', 'currency'] as const;

type Named = Pick<FileAccount & FileContract, 'index' | 'id' | 'line'>;
export type ContractTerms = Pick<FileContract, (typeof TERMS)[number]>;

/** A slice of a string keeps the whole alive, so a kept id would keep its chunk of the file. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}

/** Gathers what a position file says, whatever its format. */
export class Collector {
  readonly problems: ProblemList;
  readonly notes: Problem[] = [];
  readonly trades: RegisterTrade[] = [];
  readonly reportIds: string[] = [];
  date: IsoDate | undefined;
  isSnapshot: boolean | undefined;
  sentAt: string | undefined;
  private readonly accounts = new Map<string, FileAccount>();
  private readonly contracts = new Map<string, FileContract>();
  private readonly quota: Quota;
  private readonly disputed = new Set<string>();

  constructor(
    readonly file: string,
    readonly add: PositionHandler,
  ) {
    this.problems = new ProblemList(file);
    this.quota = new Quota(file, 'accounts and contracts', LIMITS.ids, 400);
  }

  account(id: string, line: number): FileAccount {
    return this.accounts.get(id) ?? this.introduce(this.accounts, 'account', id, line);
  }

  contract(id: string, line: number): FileContract {
    return this.contracts.get(id) ?? this.introduce(this.contracts, 'contract', id, line);
  }

  /** The account and the contract of this id, if rows have named them. */
  named(id: string): [FileAccount | undefined, FileContract | undefined] {
    return [this.accounts.get(id), this.contracts.get(id)];
  }

  private introduce(known: Map<string, Named>, what: string, id: string, line: number): Named {
    if (id === '')
      throw new BadValue(`the ${what} is empty`, 'if this is a totals row, label it Total');
    if (id.length > LIMITS.idCharacters) {
      throw new BadValue(
        `the ${what} is longer than the limit of ${LIMITS.idCharacters} characters`,
      );
    }
    this.quota.take(line, [id]);
    const entry = { index: known.size, id: detached(id), line };
    known.set(entry.id, entry);
    return entry;
  }

  /** An account has one member and one class, however many rows state them. */
  describeAccount<K extends 'member' | 'class'>(
    account: FileAccount,
    key: K,
    value: FileAccount[K],
  ): void {
    const known = account[key];
    if (value === undefined || value === known) return;
    if (known !== undefined) {
      throw new BadValue(
        `account ${quoted(account.id)} has the ${key} ${quoted(value)} here, but ${quoted(known)} above`,
        'give different accounts different ids',
      );
    }
    account[key] = detached(value) as FileAccount[K];
  }

  /** A term on which the reports disagree is left out, so that the scenario must give it. */
  describeContract(contract: FileContract, terms: ContractTerms, line: number): void {
    for (const term of TERMS) {
      const [known, value] = [contract[term], terms[term]];
      if (value === undefined || value === known) continue;
      const key = `${contract.index} ${term}`;
      if (this.disputed.has(key)) continue;
      contract[term] = known === undefined ? value : undefined;
      if (known === undefined) continue;
      this.disputed.add(key);
      const both = `${quoted(known)} and ${quoted(value)}`;
      this.note(line, `${quoted(contract.id)} has both ${both} as its ${term}, so neither is used`);
    }
  }

  /** Two days' positions, added up, would be twice the book. */
  dateAs(date: IsoDate): void {
    if (date === (this.date ??= date)) return;
    throw new BadValue(
      `is for ${date}, but the positions above are for ${this.date}`,
      'give one business date in a file',
    );
  }

  note(line: number, cause: string): void {
    if (this.notes.length < MOST_NOTES) this.notes.push({ file: this.file, line, cause });
    else if (this.notes.length === MOST_NOTES) {
      this.notes.push({ file: this.file, line, cause: 'further warnings are not shown' });
    }
  }

  finish(format: PositionFormat): PositionFile {
    this.problems.throwIfAny();
    const { trades, date, isSnapshot, sentAt, reportIds, notes } = this;
    const [accounts, contracts] = [[...this.accounts.values()], [...this.contracts.values()]];
    return { format, accounts, contracts, trades, date, isSnapshot, sentAt, reportIds, notes };
  }
}
