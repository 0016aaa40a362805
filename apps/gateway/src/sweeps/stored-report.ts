import { type JobReport, visibleTo } from '@clearfall/contracts';
import { unpackJson } from '../jobs/packing';

export interface StoredReport {
  /** The sweep's last update, packed. */
  finish: Uint8Array;
  /** How many of the report's first notes are about the scenario's files. */
  inputNotes: number;
  /** The member whose view is wanted, or nobody for the whole view. */
  viewer?: string;
}

/**
 * Beside others' rows, a member is not shown the notes on the scenario's files, which may quote any
 * row, or the axes of the map of pairs, which rank the members by deposit.
 */
export function reportOf({ finish, inputNotes, viewer }: StoredReport): JobReport {
  const { report } = unpackJson(finish) as { report: JobReport };
  if (viewer === undefined) return report;
  const own = {
    ...(visibleTo(viewer, report) as JobReport),
    notes: report.notes.slice(inputNotes),
  };
  if (own.kind === 'sweep' && own.statistics) own.statistics.pairMembers = [];
  return own;
}
