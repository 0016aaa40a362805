import {
  exportDrill,
  invite,
  listDrills,
  previewInDrill,
  type Caller,
  type Drill,
} from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Link, Route, Routes, useParams } from 'react-router';
import { useCaller, useMay } from '../api/session';
import { Confirm } from '../shell/confirm';
import { Download } from '../shell/download';
import { nameOf } from '../shell/name';
import { Page } from '../shell/page';
import { Empty, Loaded } from '../shell/states';
import { Tabs } from '../shell/tabs';
import { Rejection, useActing } from './acting';
import { Calls } from './calls';
import { CommitteeDesk } from './committee/committee-desk';
import { Desk } from './desk';
import { DrillStatus } from './drill-status';
import { DrillContext, useLiveDrill } from './live-drill';
import { AllLots } from './lots/lots';
import { useJoining } from './member/joining';
import { NextStep } from './next-step';
import { People } from './operator/people';
import { RecordView } from './record';

function seatOf({ role, member }: Caller, { members }: Drill): string {
  if (role === 'member') return `You are ${members[0]?.name ?? member}`;
  if (role === 'committee') return 'You sit for the Oversight Committee';
  return role === 'operator' ? 'You run this drill' : 'You are observing';
}

function Playing({
  drill,
  parent,
  stale,
}: {
  drill: Drill;
  /** The last request for it failed. */
  stale: boolean;
  parent?: { to: string; title: string };
}): ReactNode {
  const caller = useCaller();
  const ending = useActing();
  const [mayExport, mayInvite, mayDecide] = [
    useMay(exportDrill),
    useMay(invite),
    useMay(previewInDrill),
  ];
  useJoining();
  const root = `/drills/${drill.id}`;
  const sitsForCommittee = mayDecide && caller.role === 'operator';
  const actions = (
    <>
      {drill.cycles > 0 && (
        <Link className="button" to={`/runs/${drill.id}`}>
          Report
        </Link>
      )}
      {mayExport && drill.cycles > 0 && (
        <Download route={exportDrill} given={{ params: { run: drill.id } }} fileName="drill.yaml">
          Export scenario
        </Download>
      )}
      {mayInvite && drill.status === 'live' && (
        <Confirm
          label="End the drill"
          question="End the drill for everyone?"
          onConfirm={() => void ending.act({ type: 'end-drill' })}
        >
          {drill.draft && `Cycle ${drill.draft.number} has not settled, and will be discarded. `}
          The record, the report and the export stay.
        </Confirm>
      )}
    </>
  );
  return (
    <Page
      title={nameOf(drill)}
      parent={parent}
      actions={actions}
      summary={
        <>
          {stale && drill.status === 'live' ? (
            <span className="badge warning">Not connected</span>
          ) : (
            <DrillStatus status={drill.status} />
          )}
          <span>{seatOf(caller, drill)}</span>
        </>
      }
    >
      <Rejection error={ending.error} />
      <NextStep />
      <Tabs
        label="Drill"
        tabs={[
          [root, 'Desk'],
          sitsForCommittee && [`${root}/committee`, 'Committee'],
          [`${root}/lots`, 'Lots'],
          [`${root}/calls`, 'Calls'],
          mayInvite && [`${root}/people`, 'People'],
          [`${root}/record`, 'Record'],
        ]}
      />
      <Routes>
        <Route index element={<Desk />} />
        <Route path="committee" element={mayDecide ? <CommitteeDesk /> : <Desk />} />
        <Route path="lots" element={<AllLots />} />
        <Route path="calls" element={<Calls />} />
        <Route path="people" element={mayInvite ? <People /> : <Desk />} />
        <Route path="record" element={<RecordView />} />
        <Route path="*" element={<Empty title="The drill has no such view" />} />
      </Routes>
    </Page>
  );
}

export default function DrillPage(): ReactNode {
  const { run = '' } = useParams();
  const query = useLiveDrill(run);
  const parent = useMay(listDrills) ? { to: '/drills', title: 'Drills' } : undefined;
  const content = (
    <Loaded query={query}>
      {(drill) => (
        <DrillContext value={drill}>
          <Playing key={drill.id} drill={drill} parent={parent} stale={query.isError} />
        </DrillContext>
      )}
    </Loaded>
  );
  return query.data ? (
    content
  ) : (
    <Page title="Drill" parent={parent}>
      {content}
    </Page>
  );
}
