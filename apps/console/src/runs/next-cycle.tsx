import { addBusinessDays } from '@clearfall/calendar';
import {
  addCycle,
  closeRun,
  previewCycle,
  type Report,
  type RunSummary,
} from '@clearfall/contracts';
import { Panel, RunView } from '@clearfall/views';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/hooks';
import { useReport } from '../api/live-run';
import { CodeEditor } from '../editor/code-editor';
import { Confirm } from '../shell/confirm';
import { Failed, Loaded, problemsOf } from '../shell/states';

function blankCycle({ timeline, rules }: Report): string {
  const last = timeline.at(-1)?.date;
  const date = last ? addBusinessDays(last, 1) : rules.rulebook.replace('-proposal', '-12-31');
  return `date: ${date}\nprices: {}\nevents: []\n`;
}

function CycleForm({ id, report }: { id: string; report: Report }): ReactNode {
  const [upload, setUpload] = useState(() => blankCycle(report));
  const [preview, add, close] = [useAction(previewCycle), useAction(addCycle), useAction(closeRun)];
  const navigate = useNavigate();
  const params = { run: id };
  const error = add.error ?? preview.error ?? close.error;
  const toReport = { onSuccess: () => void navigate(`/runs/${id}`) };
  const edit = (text: string): void => {
    setUpload(text);
    for (const action of [preview, add]) action.reset();
  };
  return (
    <>
      <Panel
        title="Next cycle"
        lead="One entry of a scenario’s cycles. One that the rules reject changes nothing."
      >
        <CodeEditor
          label="Next cycle"
          text={upload}
          isYaml
          onChange={edit}
          problems={problemsOf(error)}
        />
        <Failed error={error} />
        <div className="row">
          <button
            className="primary"
            disabled={add.isPending}
            onClick={() => add.mutate({ params, upload }, toReport)}
          >
            Add the cycle
          </button>
          <button aria-busy={preview.isPending} onClick={() => preview.mutate({ params, upload })}>
            Preview
          </button>
          <Confirm
            label="Close the run"
            question="Close this run?"
            onConfirm={() => close.mutate({ params }, toReport)}
          >
            It takes no more cycles, and its report becomes final.
          </Confirm>
        </div>
      </Panel>
      {preview.data && (
        <>
          <p className="notice info" role="status">
            A preview: nothing below has been kept.
          </p>
          <RunView report={preview.data} />
        </>
      )}
    </>
  );
}

export default function NextCycle({ run }: { run: RunSummary }): ReactNode {
  return (
    <Loaded query={useReport(run)}>{(report) => <CycleForm id={run.id} report={report} />}</Loaded>
  );
}
