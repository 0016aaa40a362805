import type { RunSummary } from '@clearfall/contracts';
import { placeFromQuery, placeToQuery, RunView } from '@clearfall/views';
import { useMemo, type ReactNode } from 'react';
import { useHref, useSearchParams } from 'react-router';
import { hasReport, useReport } from '../api/live-run';
import { Loaded } from '../shell/states';
import { NoReportYet } from './no-report-yet';

/** The cycle that is shown, and the figure that is open, are in the address. */
function RunReport({ run }: { run: RunSummary }): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const place = useMemo(() => placeFromQuery(parameters), [parameters]);
  const here = useHref(`/runs/${run.id}`);
  return (
    <Loaded query={useReport(run)}>
      {(report) => (
        <RunView
          report={report}
          place={place}
          onPlace={(next) =>
            setParameters(placeToQuery(next), {
              preventScrollReset: true,
              // Back closes a figure, but need not retrace every step through the cycles.
              replace: next.cycle !== place.cycle,
            })
          }
          hrefOf={(next) => `${here}?${placeToQuery(next)}`}
        />
      )}
    </Loaded>
  );
}

export function RunOutcome({ run }: { run: RunSummary }): ReactNode {
  return hasReport(run) ? <RunReport run={run} /> : <NoReportYet run={run} />;
}
