import type { ReportPayment } from '@clearfall/contracts';
import { Amount, Panel } from '@clearfall/views';
import { moment, namedDay } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useCaller } from '../api/session';
import { callLines, callTotals, type CallLine } from './call-lines';
import { ExplainedAmount } from './explained-amount';
import { useDrill } from './live-drill';

function Call({ call, title, named }: CallLine & { named: boolean }): ReactNode {
  const due = call.due && `Due ${moment(call.due)}`;
  return (
    <ExplainedAmount party={named ? call.party : undefined} title={title} when={due} row={call} />
  );
}

function CycleCalls({ calls, named }: { calls: ReportPayment[]; named: boolean }): ReactNode {
  return (
    <>
      {callLines(calls).map((line, index) => (
        <Call key={index} {...line} named={named} />
      ))}
      {callTotals(calls).map(({ title, amount }) => (
        <p key={title} className="call-total">
          {title} <Amount value={amount} />
        </p>
      ))}
    </>
  );
}

/** By cycle, the latest first. */
export function Calls({ latestOnly }: { latestOnly?: boolean }): ReactNode {
  const { calls, cycles: settled } = useDrill();
  const own = useCaller().role === 'member';
  const days = [...new Map(calls.map(({ cycle, date }) => [cycle, date]))].reverse();
  const shown = latestOnly ? days.slice(0, 1) : days;
  const earlier = shown.length < days.length ? ' Earlier ones are under Calls.' : '';
  return (
    <Panel
      title={own ? 'Your calls' : 'Calls on members'}
      lead={calls.length > 0 && `Each opens into its clause and arithmetic.${earlier}`}
    >
      {calls.length === 0 && <p className="empty">No call has been made.</p>}
      {shown.map(([cycle, date]) => (
        <div key={cycle} className="calls">
          <h3>
            Cycle {cycle} · {namedDay(date)}{' '}
            {cycle > settled && <span className="badge warning">Not yet settled</span>}
          </h3>
          <CycleCalls calls={calls.filter((call) => call.cycle === cycle)} named={!own} />
        </div>
      ))}
    </Panel>
  );
}
