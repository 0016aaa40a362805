import type { IsoDate } from '@clearfall/calendar';
import { BadValue, quoted } from '@clearfall/input';
import {
  type PositionHandler,
  readPositions as readPositionFile,
} from '@clearfall/position-formats';
import type { CashFlow } from '../cycles/cash-flows';
import type { Located } from '../document/cursor';
import type { Draft } from '../draft';
import type { Aliases } from './aliases';
import { bookWanted, type Described, type FindBook, readBook } from './feed-book';
import { type NumberedIds, PositionRows } from './position-rows';
import { isRow, partsOf, withTableFile } from './table-sources';
import type { TableDrafts } from './tables';
import { addWrittenPosition } from './written-positions';

type ReadRows = (onPosition: PositionHandler) => Described | Promise<Described>;

/** Gathers positions from the scenario, its files and its feed's book. */
export class Positions {
  readonly rows = new PositionRows();
  readonly cashFlows: CashFlow[] = [];
  /** False if any could not be read, so that the rest need not net to zero. */
  whole = true;
  private readonly dates = new Map<string, IsoDate>();

  constructor(
    private readonly draft: Draft,
    private readonly tables: TableDrafts,
    private readonly aliases: Aliases,
  ) {}

  async read(findBook: FindBook | undefined): Promise<void> {
    const { draft, rows } = this;
    let inline = false;
    for (const part of partsOf(draft, 'positions')) {
      const wasInline = inline;
      inline = isRow(part);
      if (inline && !wasInline) rows.begin((at, field) => draft.root.where('positions', at, field));
      if (inline) this.whole = addWrittenPosition(draft, part, rows) && this.whole;
      else {
        const read = await withTableFile(draft, part, (file, settings) =>
          this.addFile(file.name, (onPosition) =>
            readPositionFile(file, settings, onPosition, (id) => this.isListed(id)),
          ),
        );
        if (!read) this.loseFile();
      }
    }
    const book = draft.part('book');
    if (book && !(await draft.attempt(book, () => this.addBook(findBook)))) this.loseFile();
    if (draft.hasUnread('positions') || draft.hasUnread('aliases')) this.loseFile();
  }

  private isListed(written: string): boolean {
    const id = this.aliases.rename(written);
    const { members, accounts, contracts } = this.tables;
    return [members, accounts, contracts].some((table) => table.states(id, 'id'));
  }

  /** Positions of a later day, marked back to an earlier one, are seldom what was meant. */
  noteIfLaterThan(firstCycle: IsoDate | undefined): void {
    for (const [file, date] of this.dates) {
      if (firstCycle === undefined || firstCycle >= date) continue;
      const cause = `holds the positions of ${date}, but the first cycle is earlier, on ${firstCycle}`;
      this.draft.findings.note({ file, cause });
    }
  }

  /** The file might have described any account or contract. */
  private loseFile(): void {
    this.whole = false;
    this.tables.accounts.loseRows();
    this.tables.contracts.loseRows();
  }

  private async addBook(findBook: FindBook | undefined): Promise<void> {
    const written = this.draft.read('book');
    if (written === undefined) return this.loseFile();
    const wanted = bookWanted(written);
    if (!findBook) {
      const hint = 'give `run` or `sweep` --server URL, or name a file under "positions"';
      throw new BadValue(`needs --server: only a server has the book ${quoted(wanted.name)}`, hint);
    }
    const { date, version, content } = findBook(wanted);
    const { findings } = this.draft;
    findings.note(`Positions are from the book ${wanted.name} for ${date}, version ${version}.`);
    for (const note of content.notes) findings.note(note);
    await this.addFile(`book ${wanted.name}@v${version}`, (on) => ({
      ...readBook(content, on),
      date,
    }));
  }

  private async addFile(file: string, read: ReadRows): Promise<void> {
    const { rows, aliases } = this;
    const lineOf = (line: number): Located => ({ where: () => ({ file, line }) });
    rows.begin((line) => ({ file, line }));
    // The file has numbered its ids already, so each is renamed and looked up once, not once a row.
    const numbering = (ids: NumberedIds): ((named: { id: string; index: number }) => number) => {
      const numbers: number[] = [];
      return ({ id, index }) => (numbers[index] ??= ids.numberOf(aliases.rename(id), rows.length));
    };
    const [accountOf, contractOf] = [numbering(rows.accounts), numbering(rows.contracts)];
    const described = await read((account, contract, quantity, line) =>
      rows.addNumbered(accountOf(account), contractOf(contract), quantity, line),
    );
    for (const note of described.notes) this.draft.findings.note(note);
    // A register's trades each have a date of their own.
    if (described.date && described.trades.length === 0) this.dates.set(file, described.date);
    if (described.accounts.length === 0)
      this.draft.findings.note({ file, cause: 'holds no positions' });
    this.describeAccounts(described, file, lineOf);
    for (const { id, line, product, multiplier, price, currency } of described.contracts) {
      if (described.format === 'table' && (price ?? multiplier) === undefined) continue;
      const contract = { id: aliases.rename(id), product, multiplier, price, currency };
      if (product !== undefined) contract.product = aliases.rename(product);
      this.tables.contracts.describe(contract, lineOf(line));
    }
    for (const { id: written, multiplier, price, currency } of described.otherPrices ?? []) {
      const contract = { id: aliases.rename(written), multiplier, price, currency };
      if (this.tables.contracts.get(contract.id)) {
        this.tables.contracts.describe(contract, { where: () => ({ file }) });
      }
    }
    for (const { account, date, currency, netCashFlow: amount, line } of described.trades) {
      const flow = { account: aliases.rename(account.id), date, currency, amount };
      this.cashFlows.push({ ...flow, at: lineOf(line) });
    }
  }

  private describeAccounts(
    { format, accounts }: Described,
    file: string,
    lineOf: (line: number) => Located,
  ): void {
    const { tables, aliases, draft } = this;
    const unclassed: string[] = [];
    for (const { id: written, line, member: firm, class: origin, waterfall } of accounts) {
      if (format === 'table' && firm === undefined && origin === undefined) continue;
      const [id, member] = [aliases.rename(written), firm && aliases.rename(firm)];
      // A table that names no member introduces no account, but may give one its class.
      if (format === 'table' && !member && !tables.accounts.get(id)) continue;
      if (!origin && !tables.accounts.get(id)) unclassed.push(id);
      tables.accounts.describe({ id, member, class: origin, waterfall }, lineOf(line));
    }
    const [first] = unclassed;
    if (first === undefined) return;
    const others = unclassed.length > 1 ? ` or of ${unclassed.length - 1} more` : '';
    const cause = `does not state the origin of ${quoted(first)}${others}, so house was assumed`;
    draft.findings.note({ file, cause, hint: 'give a customer its "class" under "accounts"' });
  }
}
