import type { ComparedRun, Comparison } from '@clearfall/contracts';
import { departures, rulebookName, sameTotals } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Panel } from '../elements/panel';
import { runTitle } from './compared-runs';

const sentenceOf = (run?: ComparedRun): string | undefined =>
  run?.result?.outcome.sentence ?? run?.rejected;

function Standing({
  run: { result },
  isBaseline,
}: {
  run: ComparedRun;
  isBaseline: boolean;
}): ReactNode {
  if (!result) return <span className="badge danger">Rejected</span>;
  if (isBaseline) return <span className="badge info">Baseline</span>;
  return result.differs ? (
    <span className="badge warning">{result.totalsDiffer ? 'Differs' : 'Differs by cycle'}</span>
  ) : (
    <span className="badge">No change</span>
  );
}

export function RunList({ comparison: { runs, baseline } }: { comparison: Comparison }): ReactNode {
  return (
    <Panel title="The runs">
      <ol className="diary">
        {runs.map((run, index) => (
          <li key={index}>
            <p>
              <strong>{runTitle(index)}</strong>{' '}
              <span>
                <Standing run={run} isBaseline={index === baseline} />
              </span>
            </p>
            <div>
              <p>
                <strong>{run.label}</strong>
              </p>
              {run.description && <p className="muted">{run.description}</p>}
              {(index === baseline || sentenceOf(run) !== sentenceOf(runs[baseline ?? -1])) && (
                <p>{sentenceOf(run)}</p>
              )}
              {run.result?.differs && !run.result.totalsDiffer && (
                <p>{sameTotals(run.result.differsFromCycle)}</p>
              )}
              <p className="muted small">
                {[`${rulebookName(run.rules.rulebook)}.`, ...departures(run.rules)].join(' ')}
              </p>
              {run.hash && (
                <p className="muted small">
                  Input's hash: <code>{run.hash}</code>
                </p>
              )}
            </div>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
