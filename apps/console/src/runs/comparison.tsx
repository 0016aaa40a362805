import { getComparison, type RunSummary } from '@clearfall/contracts';
import { ComparisonView } from '@clearfall/views';
import type { ReactNode } from 'react';
import { useReply } from '../api/hooks';
import { hasReport, useRun } from '../api/live-run';
import { Loaded } from '../shell/states';
import { NoReportYet } from './no-report-yet';

interface Props<Run> {
  baseline: Run;
  other: Run;
  labels: [string, string];
}

function Compared({ baseline, other, labels }: Props<RunSummary>): ReactNode {
  const query = useReply(
    getComparison,
    { query: { baseline: baseline.id, other: other.id } },
    { version: [baseline.entries, other.entries], staleTime: 'static' },
  );
  return (
    <Loaded query={query}>
      {(comparison) => {
        const runs = comparison.runs.map((run, index) => ({
          ...run,
          label: labels[index] ?? run.label,
        }));
        return <ComparisonView comparison={{ ...comparison, runs }} />;
      }}
    </Loaded>
  );
}

/** Two runs side by side, as soon as both have a report. */
export function Comparison({ baseline, other, labels }: Props<string>): ReactNode {
  const [first, second] = [useRun(baseline), useRun(other)];
  const both = (a: RunSummary, b: RunSummary): ReactNode => {
    const unready = [a, b].find((run) => !hasReport(run));
    return unready ? (
      <NoReportYet run={unready} />
    ) : (
      <Compared baseline={a} other={b} labels={labels} />
    );
  };
  return (
    <Loaded query={first}>{(a) => <Loaded query={second}>{(b) => both(a, b)}</Loaded>}</Loaded>
  );
}
