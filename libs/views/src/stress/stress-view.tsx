import type { JobReport } from '@clearfall/contracts';
import { counted, rulebookName } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Notes } from '../elements/notes';
import { Panel } from '../elements/panel';
import { PathsView } from './paths-view';
import { ReverseView } from './reverse-view';
import { SweepView } from './sweep-view';
import type { Trial } from './trials';

export interface StressViewProps {
  report: JobReport;
  /** With these, each trial or path that the report names gets a button. */
  onOpenTrial?: (trial: Trial) => void;
  onOpenPath?: (path: number) => void;
}

function methodOf(report: JobReport): string {
  const shocks = counted(report.shocks, 'shock');
  if (report.kind === 'paths')
    return `Each day's move is drawn from ${shocks}, with seed ${report.seed}. Every day uses the full rules.`;
  const trial = 'A trial is one end-of-day cycle, in which the defaulters fail, house only.';
  if (report.kind === 'reverse')
    return `${trial} Each of ${shocks} is scaled in steps of 0.001, up to ${report.upTo} times${report.cutShort.length > 0 ? ', or as far as its swap curve can be built' : ''}.`;
  return `${trial} Each trial that is named here went through the full rules.`;
}

/** The report of a sweep, a reverse stress or paths. */
export function StressView({ report, onOpenTrial, onOpenPath }: StressViewProps): ReactNode {
  return (
    <div className="stack">
      {report.kind === 'sweep' && <SweepView report={report} onOpen={onOpenTrial} />}
      {report.kind === 'reverse' && <ReverseView report={report} onOpen={onOpenTrial} />}
      {report.kind === 'paths' && <PathsView report={report} onOpen={onOpenPath} />}
      <Panel title="About these figures">
        <dl className="facts">
          <dt>Rules</dt>
          <dd>{rulebookName(report.rulebook)}.</dd>
          <dt>Method</dt>
          <dd>{methodOf(report)}</dd>
          {report.input && (
            <>
              <dt>Input's hash</dt>
              <dd>
                <code>{report.input.hash}</code>
              </dd>
            </>
          )}
          {report.notes.length > 0 && (
            <>
              <dt>Notes</dt>
              <dd>
                <Notes notes={report.notes} />
              </dd>
            </>
          )}
        </dl>
      </Panel>
    </div>
  );
}
