import type { RunSummary } from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Ended } from '../shell/ended';
import { Progress } from '../shell/progress';

/** Where a run has got to, until it has a report. */
export function NoReportYet({ run }: { run: RunSummary }): ReactNode {
  const { status, cycles, cyclesDone, entries, reason } = run;
  if (status !== 'running') return <Ended status={status} reason={reason} />;
  return (
    <Progress
      done={cyclesDone}
      of={cycles}
      noun="cycle"
      more={`${counted(entries, 'step')} taken`}
    />
  );
}
