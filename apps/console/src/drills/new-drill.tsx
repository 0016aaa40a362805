import { openDrill } from '@clearfall/contracts';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/hooks';
import { uploadOfDraft } from '../editor/draft';
import { DraftPage, type Drafting } from '../editor/draft-page';
import { Page } from '../shell/page';
import { Failed } from '../shell/states';

const HEADING = { title: 'New drill', parent: { to: '/drills', title: 'Drills' } };

function Editing({ draft, editor }: Drafting): ReactNode {
  const { mutate, isPending, error } = useAction(openDrill);
  const navigate = useNavigate();
  const [sent, setSent] = useState(draft);
  const open = (): void => {
    setSent(draft);
    mutate(
      { upload: uploadOfDraft(draft) },
      { onSuccess: ({ id }) => void navigate(`/drills/${id}/people`) },
    );
  };
  return (
    <Page
      {...HEADING}
      summary="The drill starts from this book. The cycles become its script, which no member sees."
      actions={
        <button className="primary" disabled={isPending} onClick={open}>
          Open the drill
        </button>
      }
    >
      {sent === draft && <Failed error={error} />}
      {editor}
    </Page>
  );
}

export default function NewDrill(): ReactNode {
  return (
    <DraftPage {...HEADING} purpose="drill">
      {(drafting) => <Editing {...drafting} />}
    </DraftPage>
  );
}
