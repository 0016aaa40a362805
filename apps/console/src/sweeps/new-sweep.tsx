import { startPaths, startReverse, startSweep, type SweepKind } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { useId, useMemo, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/hooks';
import { chosenFile, edited, uploadOfDraft } from '../editor/draft';
import { DraftPage, type Drafting } from '../editor/draft-page';
import { FileEditor } from '../editor/file-editor';
import { FileButton } from '../shell/file-button';
import { onSubmit } from '../shell/forms';
import { Page } from '../shell/page';
import { Empty, Failed, problemsOf } from '../shell/states';
import { HistoryFields } from './history-fields';
import { historyParts, productsOf, type PriceHistory } from './shocks';
import { SweepFields } from './sweep-fields';
import { useShocksTable } from './use-shocks-table';

const HEADING = { title: 'New sweep', parent: { to: '/sweeps', title: 'Sweeps' } };
const ROUTES = { sweep: startSweep, reverse: startReverse, paths: startPaths };

function Editing({ draft, checking, editor }: Drafting): ReactNode {
  const outline = checking.check?.outline;
  const [kind, setKind] = useState<SweepKind>('sweep');
  const [fromHistory, setFromHistory] = useState(false);
  const [histories, setHistories] = useState<PriceHistory[]>([]);
  const [table, setTable] = useShocksTable(outline);
  const start = useAction(ROUTES[kind]);
  const navigate = useNavigate();
  const form = useId();
  const problems = useMemo(
    () => problemsOf(start.error)?.filter(({ file }) => file === table?.path),
    [start.error, table?.path],
  );
  const send = onSubmit((values) => {
    const { history, parts } = historyParts(fromHistory ? histories : []);
    if (table && !fromHistory) parts.push(['shocks', table]);
    const query = { ...values, kind: undefined, history };
    start.mutate(
      { upload: uploadOfDraft(draft, parts), query },
      { onSuccess: ({ id }) => void navigate(`/sweeps/${id}`) },
    );
  });
  const source = (
    <select
      aria-label="Shocks come from"
      value={String(fromHistory)}
      onChange={() => setFromHistory(!fromHistory)}
    >
      <option value="false">A table</option>
      <option value="true">Price history</option>
    </select>
  );
  const ready = fromHistory ? histories.length > 0 : table !== undefined;
  return (
    <Page
      {...HEADING}
      summary="It uses the scenario’s book and rules, and ignores its cycles."
      actions={
        <button form={form} className="primary" disabled={start.isPending || !ready}>
          Start
        </button>
      }
    >
      <Failed error={start.error} />
      <form id={form} className="columns even" onSubmit={send}>
        <SweepFields kind={kind} onKind={setKind} />
        <Panel title="The shocks" actions={source}>
          {fromHistory ? (
            <HistoryFields
              histories={histories}
              products={productsOf(outline)}
              keepsAll={kind === 'paths'}
              onChange={setHistories}
            />
          ) : (
            <>
              {table ? (
                <FileEditor
                  file={table}
                  problems={problems}
                  onChange={(text) => setTable(edited(table, text))}
                />
              ) : (
                <Empty title="No shocks yet">
                  A table appears once the scenario is sound and has contracts.
                </Empty>
              )}
              <div className="row spread">
                <span className="muted small">
                  A cell is a change in price, or with % in proportion.
                </span>
                <FileButton onFiles={async ([file]) => setTable(await chosenFile(file.name, file))}>
                  Use a file…
                </FileButton>
              </div>
            </>
          )}
        </Panel>
      </form>
      {editor}
    </Page>
  );
}

export default function NewSweep(): ReactNode {
  return (
    <DraftPage {...HEADING} purpose="sweep">
      {(drafting) => <Editing {...drafting} />}
    </DraftPage>
  );
}
