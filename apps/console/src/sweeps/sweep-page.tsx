import * as api from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useAction } from '../api/hooks';
import { useMay } from '../api/session';
import { Download } from '../shell/download';
import { Ended } from '../shell/ended';
import { Menu } from '../shell/menu';
import { nameOf } from '../shell/name';
import { Orders } from '../shell/orders';
import { Page } from '../shell/page';
import { Progress } from '../shell/progress';
import { Failed, Loaded } from '../shell/states';
import { Status, When } from '../shell/status';
import { KINDS } from './kinds';
import { useSweep } from './live-sweep';
import { SweepReport } from './sweep-report';

const PARENT = { to: '/sweeps', title: 'Sweeps' };

function Outcome({ id, status, slices, slicesDone, reason }: api.SweepSummary): ReactNode {
  if (status === 'finished') return <SweepReport id={id} />;
  if (status === 'running') return <Progress done={slicesDone} of={slices} noun="slice" />;
  return <Ended status={status} reason={reason} />;
}

function Sweep({ sweep, error }: { sweep: api.SweepSummary; error: unknown }): ReactNode {
  const { id, kind, status, shocks, defaults, submittedAt, submittedBy } = sweep;
  const given = { params: { sweep: id } };
  const stem = `${kind}-${id.slice(0, 8)}`;
  const navigate = useNavigate();
  const [cancel, resume, remove] = [
    useAction(api.cancelSweep),
    useAction(api.resumeSweep),
    useAction(api.deleteSweep, { leaves: true }),
  ];
  const summary = (
    <>
      <span role="status">
        <Status status={status} />
      </span>
      <span>{KINDS[kind].title}</span>
      <span>
        {counted(shocks, 'shock')}, {counted(defaults, 'default')}
      </span>
      <span>
        Started <When at={submittedAt} /> by {submittedBy}
      </span>
    </>
  );
  const actions = (
    <>
      {useMay(api.cancelSweep) && (
        <Orders
          noun="sweep"
          status={status}
          cancel={() => cancel.mutate(given)}
          resume={() => resume.mutate(given)}
          remove={() => remove.mutate(given, { onSuccess: () => void navigate('/sweeps') })}
        />
      )}
      {status === 'finished' && (
        <Menu label="Download">
          <Download route={api.getSweepPage} given={given} fileName={`${stem}.html`}>
            Report <small>HTML</small>
          </Download>
          <Download route={api.getSweepReport} given={given} fileName={`${stem}.json`}>
            Every figure <small>JSON</small>
          </Download>
        </Menu>
      )}
    </>
  );
  return (
    <Page title={nameOf(sweep)} parent={PARENT} summary={summary} actions={actions}>
      <Failed error={error ?? cancel.error ?? resume.error ?? remove.error} />
      <Outcome {...sweep} />
    </Page>
  );
}

export default function SweepPage(): ReactNode {
  const { sweep: id = '' } = useParams();
  const query = useSweep(id);
  if (query.data) return <Sweep key={id} sweep={query.data} error={query.error} />;
  return (
    <Page title="Sweep" parent={PARENT}>
      <Loaded query={query}>{() => null}</Loaded>
    </Page>
  );
}
