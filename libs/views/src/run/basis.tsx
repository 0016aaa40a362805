// What the figures rest on: our readings, the rules, the input and the program.
import type { ReportReading } from '@clearfall/contracts';
import { counted, departures, rulebookName } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Notes } from '../elements/notes';
import { Panel } from '../elements/panel';
import type { ReportSoFar } from './so-far';

export function ReadingList({ readings }: { readings: readonly ReportReading[] }): ReactNode {
  return (
    <dl className="readings">
      {readings.map((reading) => (
        <div key={reading.id}>
          <dt>
            <strong>{reading.id}</strong> <span className="clause">{reading.clause}</span>
          </dt>
          <dd>
            {reading.text}
            {reading.switch && reading.switch !== reading.id && (
              <span className="muted">
                {' '}
                Switch: <code>{reading.switch}</code>
              </span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Readings({ report: { readings } }: { report: ReportSoFar }): ReactNode {
  if (readings.length === 0) return null;
  return (
    <Panel
      title="The readings that it rests on"
      lead="Where CME's text is silent, these are our readings of it. A switch in the scenario changes some of them."
    >
      <ReadingList readings={readings} />
    </Panel>
  );
}

export function Provenance({
  report: { rules, input, version },
}: {
  report: ReportSoFar;
}): ReactNode {
  return (
    <Panel title="About this run">
      <dl className="facts">
        <dt>Rules</dt>
        <dd>{[`${rulebookName(rules.rulebook)}.`, ...departures(rules)].join(' ')}</dd>
        {input && (
          <>
            <dt>Input</dt>
            <dd>
              {[
                counted(input.members, 'member'),
                counted(input.accounts, 'account'),
                counted(input.contracts, 'contract'),
                counted(input.positions, 'position'),
              ].join(', ')}
            </dd>
            <dt>Input's hash</dt>
            <dd>
              <code>{input.hash}</code>
            </dd>
          </>
        )}
        <dt>Program</dt>
        <dd>Clearfall {version}</dd>
        {input && input.notes.length > 0 && (
          <>
            <dt>Notes</dt>
            <dd>
              <Notes notes={input.notes} />
            </dd>
          </>
        )}
      </dl>
    </Panel>
  );
}
