import { getDrillRecord, type RecordLine } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { grouped } from '@clearfall/wording';
import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useReply } from '../api/hooks';
import { useCaller } from '../api/session';
import { Loaded } from '../shell/states';
import { useDrill } from './live-drill';
import { timeText } from './server-clock';

const LINES_A_PAGE = 100;

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full' });

function Line({ at, by, member, cycle, outcome, text, clause }: RecordLine): ReactNode {
  const { draft, cycles } = useDrill();
  const begun = cycle <= (draft?.number ?? cycles);
  return (
    <li>
      <time dateTime={at}>{timeText(at)}</time>
      <span className="who">
        {member === undefined || member === by ? by : `${by} (${member})`}
      </span>
      <p>
        {outcome === 'rejected' && <span className="badge danger">Rejected</span>}
        {outcome === 'lapsed' && <span className="badge warning">Lapsed</span>} {text}
      </p>
      <span className="under">
        {[clause && `Rule ${clause}`, begun && `Cycle ${cycle}`].filter(Boolean).join(' · ')}
      </span>
    </li>
  );
}

function Days({ lines }: { lines: RecordLine[] }): ReactNode {
  const dayOf = ({ at }: RecordLine): string => DAY.format(new Date(at));
  return [...new Set(lines.map(dayOf))].map((day) => (
    <div key={day} className="stack tight">
      <h3>{day}</h3>
      <ol className="record">
        {lines
          .filter((line) => dayOf(line) === day)
          .map((line) => (
            <Line key={line.number} {...line} />
          ))}
      </ol>
    </div>
  ));
}

/** The latest first. `?to=N` ends the page at an earlier line. */
export function RecordView(): ReactNode {
  const { id, recorded } = useDrill();
  const { role } = useCaller();
  const asked = Math.floor(Number(useSearchParams()[0].get('to')));
  const last = asked > 0 ? Math.min(asked, recorded) : recorded;
  const cursor = Math.max(0, last - LINES_A_PAGE);
  const query = useReply(
    getDrillRecord,
    { params: { run: id }, query: { cursor, limit: Math.max(1, last - cursor) } },
    { version: recorded, placeholderData: keepPreviousData },
  );
  const lead =
    role === 'member'
      ? 'What was announced, and what your firm did.'
      : 'Who did what, and when. A bid stays sealed until its lot closes.';
  return (
    <Panel title="Record" lead={`${lead} Times are in your own zone.`}>
      <Loaded query={query}>{({ lines }) => <Days lines={[...lines].reverse()} />}</Loaded>
      {recorded > LINES_A_PAGE && (
        <div className="row">
          <span className="muted small">
            Lines {grouped(cursor + 1)} to {grouped(last)} of {grouped(recorded)}
          </span>
          {cursor > 0 && (
            <Link className="button" to={`?to=${cursor}`}>
              Earlier
            </Link>
          )}
          {last < recorded && (
            <Link className="button" to={`?to=${last + LINES_A_PAGE}`}>
              Later
            </Link>
          )}
          {asked > 0 && (
            <Link className="button" to="?">
              Latest
            </Link>
          )}
        </div>
      )}
    </Panel>
  );
}
