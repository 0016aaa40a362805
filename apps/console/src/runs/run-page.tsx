import * as api from '@clearfall/contracts';
import { counted, day } from '@clearfall/wording';
import { lazy, Suspense, type ReactNode } from 'react';
import { Link, Navigate, Route, Routes, useNavigate, useParams } from 'react-router';
import { useAction } from '../api/hooks';
import { hasReport, useRun } from '../api/live-run';
import { useMay } from '../api/session';
import { nameOf } from '../shell/name';
import { Orders } from '../shell/orders';
import { Page } from '../shell/page';
import { Failed, Loaded, Loading } from '../shell/states';
import { Status, When } from '../shell/status';
import { Tabs } from '../shell/tabs';
import { RunDownloads } from './run-downloads';
import { RunOutcome } from './run-outcome';
import { WhatIfView } from './what-if';

const NextCycle = lazy(() => import('./next-cycle'));

function useParent(): { to: string; title: string } | undefined {
  return useMay(api.listRuns) ? { to: '/runs', title: 'Runs' } : undefined;
}

function Summary({ run }: { run: api.RunSummary }): ReactNode {
  const { status, cycles, submittedAt, submittedBy, book } = run;
  return (
    <>
      <span role="status">
        <Status status={status} />
      </span>
      <span>{counted(cycles, 'cycle')}</span>
      {book && (
        <span>
          Book {book.name}, {day(book.date)}, version {book.version}
        </span>
      )}
      <span>
        Started <When at={submittedAt} /> by {submittedBy}
      </span>
    </>
  );
}

function Run({ run, error }: { run: api.RunSummary; error: unknown }): ReactNode {
  const { id, status } = run;
  const [given, here] = [{ params: { run: id } }, `/runs/${id}`];
  const navigate = useNavigate();
  const [cancel, resume, remove] = [
    useAction(api.cancelRun),
    useAction(api.resumeRun),
    useAction(api.deleteRun, { leaves: true }),
  ];
  const [mayStart, mayCompare, mayOrder] = [
    useMay(api.submitRun),
    useMay(api.getComparison),
    useMay(api.cancelRun),
  ];
  const takesCycles = useMay(api.addCycle) && run.status === 'open' && !run.drill;
  const mayVary = mayStart && hasReport(run);
  const actions = (
    <>
      {run.drill && (
        <Link className="button" to={`/drills/${id}`}>
          Go to the drill
        </Link>
      )}
      {mayStart && (
        <Link className="button" to={`/runs/new?run=${id}`}>
          Edit a copy
        </Link>
      )}
      {mayCompare && hasReport(run) && (
        <Link className="button" to={`/runs/compare?baseline=${id}`}>
          Compare
        </Link>
      )}
      {mayOrder && (
        <Orders
          noun="run"
          status={status}
          cancel={() => cancel.mutate(given)}
          resume={() => resume.mutate(given)}
          remove={() => remove.mutate(given, { onSuccess: () => void navigate('/runs') })}
        />
      )}
      {hasReport(run) && <RunDownloads id={id} />}
    </>
  );
  const outcome = <RunOutcome run={run} />;
  return (
    <Page
      title={nameOf(run)}
      parent={useParent()}
      summary={<Summary run={run} />}
      actions={actions}
    >
      <Failed error={error ?? cancel.error ?? resume.error ?? remove.error} />
      <Tabs
        label="This run"
        tabs={[
          [here, 'Report'],
          mayVary && [`${here}/what-if`, 'What if'],
          takesCycles && [`${here}/next-cycle`, 'Next cycle'],
        ]}
      />
      <Suspense fallback={<Loading />}>
        <Routes>
          <Route index element={outcome} />
          <Route
            path="what-if"
            element={mayCompare && hasReport(run) ? <WhatIfView run={run} /> : outcome}
          />
          <Route
            path="next-cycle"
            element={takesCycles ? <NextCycle run={run} /> : <Navigate to={here} replace />}
          />
          <Route path="*" element={<Navigate to={here} replace />} />
        </Routes>
      </Suspense>
    </Page>
  );
}

export default function RunPage(): ReactNode {
  const { run: id = '' } = useParams();
  const query = useRun(id);
  const parent = useParent();
  if (query.data) return <Run key={id} run={query.data} error={query.error} />;
  return (
    <Page title="Run" parent={parent}>
      <Loaded query={query}>{() => null}</Loaded>
    </Page>
  );
}
