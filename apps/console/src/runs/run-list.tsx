import {
  getComparison,
  listRuns,
  RunStatus,
  submitRun,
  type RunSummary,
} from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePages } from '../api/hooks';
import { useMay } from '../api/session';
import { Listing, type ListedColumn } from '../shell/listing';
import { nameOf } from '../shell/name';
import { Page } from '../shell/page';
import { Empty } from '../shell/states';
import { Status, When } from '../shell/status';
import { useStatusFilter } from '../shell/status-filter';

const COLUMNS: ListedColumn<RunSummary>[] = [
  { title: 'Run', cell: (run) => <Link to={`/runs/${run.id}`}>{nameOf(run)}</Link> },
  { title: 'Status', className: 'tight', cell: ({ status }) => <Status status={status} /> },
  {
    title: 'Cycles',
    className: 'figure tight wide-only',
    cell: ({ cycles, cyclesDone }) => (cyclesDone < cycles ? `${cyclesDone} of ${cycles}` : cycles),
  },
  { title: 'By', className: 'tight wide-only', cell: ({ submittedBy }) => submittedBy },
  {
    title: 'Started',
    className: 'figure tight',
    cell: ({ submittedAt }) => <When at={submittedAt} />,
  },
];

export function RunList(): ReactNode {
  const [status, filter] = useStatusFilter(RunStatus.options);
  const query = usePages(listRuns, { query: { status } }, (pages) =>
    pages.some(({ runs }) => runs.some((run) => run.status === 'running')) ? 1000 : 15_000,
  );
  const [mayStart, mayCompare] = [useMay(submitRun), useMay(getComparison)];
  const none = (
    <Empty title="No runs yet">
      A run plays a default through the rules, and says who pays what, when, and under which clause.
      {mayStart && (
        <Link className="button" to="/runs/new?example=march-2020">
          Try the March 2020 example
        </Link>
      )}
    </Empty>
  );
  return (
    <Page
      title="Runs"
      actions={
        <>
          {filter}
          {mayCompare && (
            <Link className="button" to="/runs/compare">
              Compare
            </Link>
          )}
          {mayStart && (
            <Link className="button primary" to="/runs/new">
              New run
            </Link>
          )}
        </>
      }
    >
      <div className="panel">
        <Listing
          label="Runs"
          query={query}
          rowsOf={({ runs }) => runs}
          keyOf={({ id }) => id}
          columns={COLUMNS}
          empty={status ? <Empty title={`No run is ${status}`} /> : none}
        />
      </div>
    </Page>
  );
}
