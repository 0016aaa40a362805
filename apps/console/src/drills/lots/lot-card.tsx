import { getLot, type DrillLot, type LotLine } from '@clearfall/contracts';
import { DataTable, exactAmount, Panel, type Column } from '@clearfall/views';
import { listed, sided, WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useCaller } from '../../api/session';
import { Download } from '../../shell/download';
import { instantText } from '../../shell/status';
import { useDrill } from '../live-drill';
import { timeText, useSecondsLeft } from '../server-clock';
import { Bidding } from './bidding';
import { Bids } from './bids';

const COLUMNS: Column<LotLine>[] = [
  { title: 'Contract', text: ({ contract }) => contract },
  { title: 'Currency', text: ({ currency }) => currency, wideOnly: true },
  { title: 'Multiplier', figure: true, cell: ({ multiplier }) => multiplier, wideOnly: true },
  { title: 'Price', figure: true, cell: ({ price, unitValue }) => price ?? unitValue },
  {
    title: 'Quantity',
    figure: true,
    cell: ({ quantity }) => (quantity === 0 ? '0' : sided(quantity)),
    sortBy: ({ quantity }) => quantity,
  },
];

const OUTCOMES = {
  accepted: ['good', 'Sold'],
  refused: ['danger', 'Refused'],
  'no-bids': ['warning', 'No bids'],
  withdrawn: ['', 'Withdrawn'],
} as const;

function clockFace(seconds: number): string {
  const two = (count: number): string => String(Math.floor(count)).padStart(2, '0');
  const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}:` : '';
  return `${hours}${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
}

function Stage({ lot: { status, deadline }, left }: { lot: DrillLot; left: number }): ReactNode {
  if (status !== 'open')
    return <span className={`badge ${OUTCOMES[status][0]}`}>{OUTCOMES[status][1]}</span>;
  return (
    <p className="deadline">
      <span role="timer">{left > 0 ? `${clockFace(left)} left` : 'Time is up'}</span>
      <time className="muted small" dateTime={deadline} title={instantText(deadline)}>
        Deadline {timeText(deadline)}
      </time>
    </p>
  );
}

export function LotCard({ lot }: { lot: DrillLot }): ReactNode {
  const { id } = useDrill();
  const { role } = useCaller();
  const { number, cycle, waterfall, defaults, performanceBond, lines } = lot;
  const left = useSecondsLeft(lot.deadline, lot.status === 'open');
  const lead = `${WATERFALL_NAMES[waterfall]} positions of ${listed(defaults)}, at cycle ${cycle}'s prices. Its bond is ${exactAmount(performanceBond)}.`;
  return (
    <Panel title={`Lot ${number}`} lead={lead} actions={<Stage lot={lot} left={left} />}>
      <DataTable
        label={`Positions in lot ${number}`}
        rows={lines}
        columns={COLUMNS}
        empty="The scenario lists no positions, so only the premium is booked."
      />
      {lines.length > 0 && (
        <div className="row">
          <Download
            route={getLot}
            given={{ params: { run: id, lot: number } }}
            fileName={`lot-${number}.csv`}
          >
            Download CSV
          </Download>
        </div>
      )}
      <div className="stack bidding">
        {role === 'member' ? (
          <Bidding lot={lot} late={left === 0} />
        ) : (
          <Bids lot={lot} late={left === 0} />
        )}
      </div>
    </Panel>
  );
}
