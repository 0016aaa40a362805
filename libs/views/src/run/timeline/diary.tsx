import type { Happening, HappeningDetail, ReportCycle } from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Disclosure } from '../../elements/disclosure';
import { Panel } from '../../elements/panel';
import type { Column } from '../../table/column';
import { DataTable } from '../../table/data-table';
import { cycleName } from '../stepper';

const MOST_HAPPENINGS = 40;
const MOST_DETAILS = 15;
const TURNING_POINTS: Happening['kind'][] = ['default', 'missed-payment', 'tear-up', 'close-out'];

const SENTENCE: Column<HappeningDetail>[] = [{ title: 'What happened', text: ({ text }) => text }];
const WITH_CLAUSE: Column<Happening>[] = [
  ...SENTENCE,
  { title: 'Clause', figure: true, text: ({ clause = '' }) => clause },
];

function Details({ details }: { details: HappeningDetail[] }): ReactNode {
  if (details.length > MOST_DETAILS)
    return <DataTable label="Details" rows={details} columns={SENTENCE} />;
  return details.map(({ text }, index) => (
    <p key={index} className="muted">
      {text}
    </p>
  ));
}

function Happenings({ happenings }: { happenings: readonly Happening[] }): ReactNode {
  const rest = happenings.slice(MOST_HAPPENINGS);
  return (
    <ul className="happenings">
      {happenings.slice(0, MOST_HAPPENINGS).map(({ kind, text, clause, details = [] }, index) => (
        <li key={index}>
          <div>
            {TURNING_POINTS.includes(kind) ? <strong>{text}</strong> : text}
            {details.length > 0 && (
              <Disclosure summary={counted(details.length, 'detail')}>
                <Details details={details} />
              </Disclosure>
            )}
          </div>
          {clause && <span className="clause">{clause}</span>}
        </li>
      ))}
      {rest.length > 0 && (
        <li>
          <Disclosure summary={counted(rest.length, 'more happening')}>
            <DataTable label="More happenings" rows={rest} columns={WITH_CLAUSE} />
          </Disclosure>
        </li>
      )}
    </ul>
  );
}

export function CycleList({ timeline }: { timeline: readonly ReportCycle[] }): ReactNode {
  return (
    <ol className="diary">
      {timeline
        .filter(({ happenings }) => happenings.length > 0)
        .map((cycle) => (
          <li key={cycle.cycle}>
            <p>
              <strong>{cycleName(cycle)}</strong> <span className="muted">Cycle {cycle.cycle}</span>
            </p>
            <Happenings happenings={cycle.happenings} />
          </li>
        ))}
    </ol>
  );
}

export function Diary({ timeline }: { timeline: readonly ReportCycle[] }): ReactNode {
  const quiet = timeline.filter(({ happenings }) => happenings.length === 0).length;
  if (quiet === timeline.length) return null;
  return (
    <Panel
      title="Cycle by cycle"
      lead={`What happened, under which clause. Times are Eastern.${quiet > 0 ? ` It leaves out ${counted(quiet, 'quiet cycle')}.` : ''}`}
    >
      <CycleList timeline={timeline} />
    </Panel>
  );
}
