import { listDrills, openDrill, type DrillSummary } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePages } from '../api/hooks';
import { useMay } from '../api/session';
import { Listing, type ListedColumn } from '../shell/listing';
import { nameOf } from '../shell/name';
import { Page } from '../shell/page';
import { Empty } from '../shell/states';
import { When } from '../shell/status';
import { DrillStatus } from './drill-status';

const REFRESH_MS = 15_000;

const COLUMNS: ListedColumn<DrillSummary>[] = [
  { title: 'Drill', cell: (drill) => <Link to={`/drills/${drill.id}`}>{nameOf(drill)}</Link> },
  { title: 'Status', className: 'tight', cell: ({ status }) => <DrillStatus status={status} /> },
  { title: 'Cycles settled', className: 'figure tight wide-only', cell: ({ cycles }) => cycles },
  { title: 'By', className: 'tight wide-only', cell: ({ openedBy }) => openedBy },
  { title: 'Opened', className: 'figure tight', cell: ({ openedAt }) => <When at={openedAt} /> },
];

export function DrillList(): ReactNode {
  const query = usePages(listDrills, {}, () => REFRESH_MS);
  const mayOpen = useMay(openDrill);
  const none = (
    <Empty title="No drills yet">
      In a drill, members, the committee and the clearing house play a default together, live.
      {mayOpen && (
        <Link className="button" to="/drills/new?example=drill">
          Try the March 2020 drill
        </Link>
      )}
    </Empty>
  );
  return (
    <Page
      title="Drills"
      actions={
        mayOpen && (
          <Link className="button primary" to="/drills/new">
            New drill
          </Link>
        )
      }
    >
      <div className="panel">
        <Listing
          label="Drills"
          query={query}
          rowsOf={({ drills }) => drills}
          keyOf={({ id }) => id}
          columns={COLUMNS}
          empty={none}
        />
      </div>
    </Page>
  );
}
