import { listSweeps, startSweep, SweepStatus, type SweepSummary } from '@clearfall/contracts';
import { grouped } from '@clearfall/wording';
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
import { KINDS } from './kinds';

function Progress({ status, slices, slicesDone }: SweepSummary): ReactNode {
  const percent = Math.floor((100 * slicesDone) / Math.max(1, slices));
  return (
    <>
      <Status status={status} />{' '}
      {status === 'running' && <span className="amount">{percent}%</span>}
    </>
  );
}

const COLUMNS: ListedColumn<SweepSummary>[] = [
  { title: 'Scenario', cell: (sweep) => <Link to={`/sweeps/${sweep.id}`}>{nameOf(sweep)}</Link> },
  { title: 'Kind', className: 'tight', cell: ({ kind }) => KINDS[kind].title },
  { title: 'Status', className: 'tight', cell: (sweep) => <Progress {...sweep} /> },
  { title: 'Shocks', className: 'figure tight wide-only', cell: ({ shocks }) => grouped(shocks) },
  { title: 'Defaults', className: 'figure tight wide-only', cell: ({ defaults }) => defaults },
  { title: 'By', className: 'tight wide-only', cell: ({ submittedBy }) => submittedBy },
  {
    title: 'Started',
    className: 'figure tight wide-only',
    cell: ({ submittedAt }) => <When at={submittedAt} />,
  },
];

export function SweepList(): ReactNode {
  const [status, filter] = useStatusFilter(SweepStatus.options);
  const query = usePages(listSweeps, { query: { status } }, (pages) =>
    pages.some(({ sweeps }) => sweeps.some((sweep) => sweep.status === 'running')) ? 1000 : 15_000,
  );
  const mayStart = useMay(startSweep);
  const none = (
    <Empty title="No sweeps yet">
      A sweep tries every shock with every set of defaulters, and finds each member’s worst case.
      {mayStart && (
        <Link className="button" to="/sweeps/new?example=six-members">
          Try an example
        </Link>
      )}
    </Empty>
  );
  return (
    <Page
      title="Sweeps"
      actions={
        <>
          {filter}
          {mayStart && (
            <Link className="button primary" to="/sweeps/new">
              New sweep
            </Link>
          )}
        </>
      }
    >
      <div className="panel">
        <Listing
          label="Sweeps"
          query={query}
          rowsOf={({ sweeps }) => sweeps}
          keyOf={({ id }) => id}
          columns={COLUMNS}
          empty={status ? <Empty title={`No sweep is ${status}`} /> : none}
        />
      </div>
    </Page>
  );
}
