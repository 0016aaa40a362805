import type {
  Cycle,
  DefaultId,
  Instruction,
  InstructionOf,
  Member,
  Rules,
  Scenario,
  Waterfall,
} from '@clearfall/contracts';
import { inDollars, Tally } from './arithmetic';
import type { DefaultRecord, Pool } from './default-record';
import type { Check, Finding } from './finding';
import { Fund, type Period } from './fund';
import { type Holder, Register } from './register';

export interface Window {
  firstDay: string;
  lastDay: string;
  days: number;
  oneCycle: boolean;
  period: Period;
}

/** What lapses with a cycle. */
export class Today {
  /** Each account's, by the auditor's own marks. */
  variation?: Tally;
  /** The accounts whose variation is their default's, and so is no collect. */
  readonly inDefault = new Set<Holder>();
  /** Losses that the scenario gives rise to, less those that the log has booked. */
  readonly unbooked = new Tally();
  readonly missedPays = new Set<string>();
  readonly cuts = new Tally();
  readonly offersTaken = { base: new Tally(), irs: new Tally() };
  readonly limitUsed = new Tally();
  /** Recoveries that the scenario states, less what the log has handed out. */
  readonly undistributed = new Tally();
  readonly liquidations = { auction: 0, sale: 0 };
  /** Whether the sale under way joins the day's average price. */
  averaging = false;
  /** Where the next lot must go. */
  buyer?: string;
  /** The waterfalls whose window has closed, and whether its last day was an earlier one. */
  readonly closed = new Map<Waterfall, { lapsed: boolean }>();
  /** The accounts, and the whole waterfalls, that must hold nothing when the cycle ends. */
  readonly mustEnd = new Set<Holder>();
  readonly closedOut = new Set<Waterfall>();
  /** The accounts whose variation is already in a close-out value. */
  readonly valued = new Set<Holder>();
  private readonly byType = new Map<string, Instruction[]>();

  constructor(
    readonly number: number,
    readonly cycle: Cycle,
  ) {
    for (const event of cycle.events) {
      const ofType = this.byType.get(event.type) ?? [];
      this.byType.set(event.type, ofType);
      ofType.push(event);
    }
  }

  told<T extends Instruction['type']>(type: T): InstructionOf<T>[] {
    return (this.byType.get(type) ?? []) as InstructionOf<T>[];
  }
}

/** The auditor's own books, kept from the scenario and held against the log. */
export class Books {
  readonly findings: Finding[] = [];
  readonly rules: Rules;
  readonly members: Map<string, Member>;
  readonly register: Register;
  readonly funds: Record<Waterfall, Fund>;
  readonly defaulters = new Set<string>();
  /** In the order declared. */
  readonly defaults = new Map<string, DefaultRecord>();
  readonly inDefault = new Map<Holder, { record: DefaultRecord; pool: Pool }>();
  /** Net, over both waterfalls. */
  readonly assessed = new Tally();
  readonly windows = new Map<Waterfall, Window>();
  readonly haircutDays = new Map<Waterfall, number>();
  readonly mayElectFrom = new Map<string, string>();
  readonly tranched: boolean;

  constructor(
    { rules, book }: Scenario,
    public today: Today,
  ) {
    this.rules = rules;
    this.members = new Map(book.members.map((member) => [member.id, member]));
    this.register = new Register(book);
    const fund = (waterfall: Waterfall): Fund =>
      new Fund(waterfall, rules, book.members, this.defaulters);
    this.funds = { base: fund('base'), irs: fund('irs') };
    const classes = book.members.flatMap((member) => Object.keys(member.baseFundByClass ?? {}));
    this.tranched = rules.parameters.baseTranches && classes.some((name) => name !== 'base');
  }

  get date(): string {
    return this.today.cycle.date;
  }

  find(check: Check, clause: string, text: string): void {
    this.findings.push({ check, cycle: this.today.number, clause, text });
  }

  expect<T extends bigint | number | string>(
    check: Check,
    clause: string,
    what: string,
    logged: T,
    due: T,
  ): void {
    if (logged === due) return;
    const show = (value: T): string => (typeof value === 'bigint' ? inDollars(value) : `${value}`);
    this.find(check, clause, `${what} is ${show(logged)}, and should be ${show(due)}`);
  }

  expectAll(check: Check, clause: string, what: string, logged: Tally, due: Tally): void {
    for (const name of logged.differences(due)) {
      this.expect(check, clause, `${what} of ${name}`, logged.at(name), due.at(name));
    }
  }

  recordOf(id: DefaultId): DefaultRecord | undefined {
    return this.defaults.get(keyOf(id));
  }

  /** The accounts that net with this one: the house, the futures customers, or it alone (802.A.2). */
  poolOf({ id, member, class: accountClass, waterfall }: Holder): string {
    if (accountClass === 'house') return `${member}/house`;
    if (accountClass === 'futures-customer') return `${member}/futures`;
    return waterfall === 'irs' && this.rules.parameters.irsCustomersPooled ? `${member}/swaps` : id;
  }
}

export function keyOf(id: DefaultId): string {
  return `${id.default} (${id.waterfall})`;
}
