import type { FedContent } from '@clearfall/contracts';
import { BadValue, quoted } from '@clearfall/input';
import { grouped } from '@clearfall/wording';

/** Of one message, or of all the parts of one snapshot. */
export const MOST_POSITIONS = 10_000_000;

type Columns = FedContent['positions'];

export function emptyContent(): FedContent {
  const positions = { accounts: [], contracts: [], quantities: [] };
  return { format: 'table', accounts: [], contracts: [], positions, trades: [], notes: [] };
}

export function addRow(to: Columns, account: number, contract: number, quantity: number): void {
  to.accounts.push(account);
  to.contracts.push(contract);
  to.quantities.push(quantity);
}

type OnDispute = (id: string, field: string, earlier: unknown, later: unknown) => void;

/** Accounts or contracts from several messages. A later message's fields replace an earlier one's. */
class Register<Row extends { id: string }> {
  private readonly indexes = new Map<string, number>();

  constructor(
    private readonly rows: Row[],
    private readonly onDispute?: OnDispute,
  ) {}

  /** Gives each row's index here. */
  take(rows: Row[]): number[] {
    return rows.map((row) => {
      const index = this.indexes.get(row.id) ?? this.rows.push({ ...row }) - 1;
      this.indexes.set(row.id, index);
      const known: Record<string, unknown> = this.rows[index] ?? {};
      for (const [field, value] of Object.entries(row)) {
        if (value === undefined || value === known[field]) continue;
        if (known[field] !== undefined) this.onDispute?.(row.id, field, known[field], value);
        known[field] = value;
      }
      return index;
    });
  }
}

/** Gathers messages into one content, whose rows the caller fills. */
export class Gathering {
  readonly content: FedContent;
  private readonly accounts: Register<FedContent['accounts'][number]>;
  private readonly contracts: Register<FedContent['contracts'][number]>;

  constructor(onDispute?: OnDispute) {
    this.content = emptyContent();
    this.accounts = new Register(this.content.accounts, onDispute);
    this.contracts = new Register(this.content.contracts, onDispute);
  }

  /** Calls `onRow` for each of the message's positions, with indexes into `content`. */
  take(
    message: FedContent,
    onRow: (account: number, contract: number, quantity: number) => void,
  ): void {
    const accounts = this.accounts.take(message.accounts);
    const contracts = this.contracts.take(message.contracts);
    const rows = message.positions;
    rows.quantities.forEach((quantity, row) => {
      const [account = 0, contract = 0] = [rows.accounts[row], rows.contracts[row]];
      onRow(accounts[account] ?? 0, contracts[contract] ?? 0, quantity);
    });
    for (const trade of message.trades) {
      this.content.trades.push({ ...trade, account: accounts[trade.account] ?? 0 });
    }
  }
}

/** A snapshot's parts as one file: rows add up, and the parts may not contradict each other. */
export function joinParts(parts: Iterable<FedContent>): FedContent {
  const gathering = new Gathering((id, field, ...values) => {
    const [one, other] = values.map((value) => quoted(String(value)));
    throw new BadValue(
      `the snapshot's parts give ${quoted(id)} both ${one} and ${other} as its ${field}`,
      'send the wrong part again, and then this one',
    );
  });
  const { content } = gathering;
  for (const part of parts) {
    gathering.take(part, (...row) => addRow(content.positions, ...row));
    if (content.positions.quantities.length > MOST_POSITIONS) {
      const limit = grouped(MOST_POSITIONS);
      throw new BadValue(`the snapshot has more than the limit of ${limit} positions`);
    }
    content.format = part.format;
    content.notes = fewNotes(content.notes, part.notes);
  }
  return content;
}

const MOST_NOTES = 20;

export const fewNotes = (...lists: string[][]): string[] =>
  [...new Set(lists.flat())].slice(0, MOST_NOTES);
