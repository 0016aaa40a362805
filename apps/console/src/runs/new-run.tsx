import { submitRun } from '@clearfall/contracts';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/hooks';
import { uploadOfDraft } from '../editor/draft';
import { DraftPage, type Drafting } from '../editor/draft-page';
import { Page } from '../shell/page';
import { Failed } from '../shell/states';

const HEADING = { title: 'New run', parent: { to: '/runs', title: 'Runs' } };

function Editing({ draft, editor }: Drafting): ReactNode {
  const [open, setOpen] = useState(false);
  const submit = useAction(submitRun);
  const navigate = useNavigate();
  const [refused, setRefused] = useState(draft);
  const run = (): void =>
    submit.mutate(
      { upload: uploadOfDraft(draft), query: { open } },
      { onSuccess: ({ id }) => void navigate(`/runs/${id}`), onError: () => setRefused(draft) },
    );
  return (
    <Page
      {...HEADING}
      summary="Edit the scenario, or run it as it is. It is checked as you type."
      actions={
        <>
          <label className="choice">
            <input type="checkbox" checked={open} onChange={() => setOpen(!open)} />
            Keep it open for more cycles
          </label>
          <button className="primary" disabled={submit.isPending} onClick={run}>
            Run
          </button>
        </>
      }
    >
      {refused === draft && <Failed error={submit.error} />}
      {editor}
    </Page>
  );
}

export default function NewRun(): ReactNode {
  return (
    <DraftPage {...HEADING} purpose="run">
      {(drafting) => <Editing {...drafting} />}
    </DraftPage>
  );
}
