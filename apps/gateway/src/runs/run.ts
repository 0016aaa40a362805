import {
  CLEARING_HOUSE,
  type BookUsed,
  type Caller,
  type Rejection,
  type RunStatus,
  type RunSummary,
} from '@clearfall/contracts';

/** A row of `runs`: the gateway's view of a run. */
export interface Run {
  id: string;
  place: string;
  name: string | null;
  status: RunStatus;
  /** Whether it may still take cycles. */
  open: boolean;
  /** A throw-away run, which no route shows. */
  preview: boolean;
  cycles: number;
  cycles_done: number;
  entries: number;
  /** Of the coordinator's latest update. */
  version: number;
  /** A `BookUsed` as JSON. */
  book: string | null;
  /** Rises with every change to its drill. A run that is no drill has none. */
  drill_version: number | null;
  /** A `Rejection` as JSON. */
  rejection: string | null;
  failure: string | null;
  fingerprint: string | null;
  submitted_by: string;
  submitted: Date;
  ended: Date | null;
}

export const FINAL: readonly RunStatus[] = ['finished', 'rejected', 'cancelled'];

/** The member whose view a caller gets, or nobody for the whole view. */
export function viewerOf({ role, member = '' }: Caller): string | undefined {
  if (role !== 'member') return undefined;
  // What no member may see is owned by the clearing house, so that id must open nothing.
  return member === CLEARING_HOUSE ? '' : member;
}

export const rejectionOf = ({ rejection }: Run): Rejection | undefined =>
  rejection === null ? undefined : (JSON.parse(rejection) as Rejection);

export const bookOf = ({ book }: Run): BookUsed | undefined =>
  book === null ? undefined : (JSON.parse(book) as BookUsed);

function reasonOf(run: Run): string | undefined {
  const rejection = rejectionOf(run);
  if (rejection) return `cycle ${rejection.cycle}: ${rejection.text} (${rejection.clause})`;
  return run.failure ?? undefined;
}

/** A reason may quote any member's bid or position, so no member is given one. */
export function summaryOf(run: Run, caller: Caller): RunSummary {
  return {
    id: run.id,
    name: run.name ?? undefined,
    status: run.status,
    book: bookOf(run),
    cycles: run.cycles,
    cyclesDone: run.cycles_done,
    entries: run.entries,
    drill: run.drill_version !== null,
    submittedBy: run.submitted_by,
    submittedAt: run.submitted.toISOString(),
    endedAt: run.ended?.toISOString(),
    reason: viewerOf(caller) === undefined ? reasonOf(run) : undefined,
  };
}
