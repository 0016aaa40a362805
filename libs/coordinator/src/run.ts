import type {
  CommandOf,
  DefaultId,
  Marked,
  RunEvent,
  ServiceName,
  Setup,
  Step,
  Waterfall,
  When,
  WindowSet,
} from '@clearfall/contracts';
import type { Cents } from '@clearfall/money';

/** Yields each step in turn, and is given its reply. The same replies give the same steps. */
export type Steps<T> = Generator<Step, T, RunEvent[]>;

export type Notices = { readonly [S in ServiceName]: readonly CommandOf<S>[] };

export interface KnownDefault extends DefaultId {
  period: number;
  short: Cents;
  ofVariation: Cents;
}

/**
 * The facts that the coordinator has copied from replies. A cycle works on a shallow copy and only
 * ever replaces its fields, so an earlier run can be kept, or forked, for nothing.
 */
export interface Run {
  readonly setup: Setup;
  when: When;
  /** What each service is to be told before its next command. Until then nothing is sent. */
  notices: Notices;
  /** In a trial every step is a quote, and the whole copy is thrown away. */
  trial: boolean;
  marked: Marked | undefined;
  defaults: readonly KnownDefault[];
  accountsInDefault: readonly (DefaultId & { account: string; index: number })[];
  /** Whether default management, and then the waterfall, has something new to work through. */
  lossesMoved: boolean;
  coverNeeded: boolean;
  replenishBy: string | undefined;
  windows: Readonly<Record<Waterfall, WindowSet | undefined>>;
  bankrupt: readonly Waterfall[];
}

export function openRun({ rules, book }: Setup): Run {
  const { members, accounts, contracts } = book;
  return {
    setup: { rules, book },
    when: { cycle: 0, date: '', session: 'end-of-day', time: '' },
    notices: {
      'default-management': [{ type: 'open', rules, book: { members, accounts, contracts } }],
      waterfall: [{ type: 'open', rules, book: { members } }],
      settlement: [{ type: 'open', rules, book }],
      'tear-up': [{ type: 'open', book: { accounts, contracts } }],
      recovery: [{ type: 'open', rules }],
    },
    trial: false,
    marked: undefined,
    defaults: [],
    accountsInDefault: [],
    lossesMoved: false,
    coverNeeded: false,
    replenishBy: undefined,
    windows: { base: undefined, irs: undefined },
    bankrupt: [],
  };
}

/** For whoever delivers the waiting notices itself, once, before it forks the run many times. */
export function takeNotices(run: Run): { run: Run; notices: Notices } {
  const none = {
    'default-management': [],
    waterfall: [],
    settlement: [],
    'tear-up': [],
    recovery: [],
  };
  return { run: { ...run, notices: none }, notices: run.notices };
}

export function tell<S extends ServiceName>(run: Run, service: S, notice: CommandOf<S>): void {
  run.notices = { ...run.notices, [service]: [...run.notices[service], notice] };
}
