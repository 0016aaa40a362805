import type { Caller, SweepKind, SweepStatus, SweepSummary } from '@clearfall/contracts';
import { describeProblem, type Problem } from '@clearfall/input';
import { viewerOf } from '../runs/run';

/** A row of `sweeps`: the gateway's view of a sweep, a reverse stress test or a set of paths. */
export interface Sweep {
  id: string;
  place: string;
  kind: SweepKind;
  name: string | null;
  status: SweepStatus;
  shocks: number;
  defaults: number;
  slices: number;
  slices_done: number;
  /** `Problem[]` as JSON. */
  problems: string | null;
  failure: string | null;
  fingerprint: string;
  submitted_by: string;
  submitted: Date;
  ended: Date | null;
}

export const problemsOf = ({ problems }: Sweep): Problem[] =>
  JSON.parse(problems ?? '[]') as Problem[];

/** A reason may quote any member's figures, so no member is given one. */
export function summaryOf(sweep: Sweep, caller: Caller): SweepSummary {
  const reason = sweep.failure ?? problemsOf(sweep).map(describeProblem)[0];
  return {
    id: sweep.id,
    kind: sweep.kind,
    name: sweep.name ?? undefined,
    status: sweep.status,
    shocks: sweep.shocks,
    defaults: sweep.defaults,
    slices: sweep.slices,
    slicesDone: sweep.slices_done,
    submittedBy: sweep.submitted_by,
    submittedAt: sweep.submitted.toISOString(),
    endedAt: sweep.ended?.toISOString(),
    reason: viewerOf(caller) === undefined ? reason : undefined,
  };
}
