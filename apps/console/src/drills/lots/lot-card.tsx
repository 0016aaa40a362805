import { getLot, type DrillLot, type LotLine } from '@clearfall/contracts';
import {
  amountColumn,
  DataTable,
  decimal,
  exactAmount,
  Panel,
  priceText,
  shortAmount,
  type Column,
} from '@clearfall/views';
import { day, duration, listed, sided, WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useCaller } from '../../api/session';
import { Download } from '../../shell/download';
import { instantText } from '../../shell/status';
import { useDrill } from '../live-drill';
import { timeText, useSecondsLeft } from '../server-clock';
import { Bidding } from './bidding';
import { Bids } from './bids';

const QUANTITY: Column<LotLine> = {
  title: 'Quantity',
  figure: true,
  cell: ({ quantity }) => (quantity === 0 ? '0' : sided(quantity)),
  sortBy: ({ quantity }) => quantity,
};

const termsOf = ({ swap }: LotLine): string =>
  swap
    ? `${shortAmount(swap.notional)} at ${decimal(swap.fixedRate)}% fixed, ${day(swap.start)} to ${day(swap.end)}`
    : '';

/** A swap has terms and a value, and no price. */
const SWAP_COLUMNS: Column<LotLine>[] = [
  { title: 'Swap', text: ({ contract }) => contract },
  { title: 'Terms (long pays fixed)', text: termsOf },
  amountColumn('Value of one', ({ unitValue }) => unitValue),
  QUANTITY,
];

const COLUMNS: Column<LotLine>[] = [
  { title: 'Contract', text: ({ contract }) => contract },
  { title: 'Currency', text: ({ currency }) => currency, wideOnly: true },
  {
    title: 'Multiplier',
    figure: true,
    cell: ({ multiplier }) => decimal(multiplier),
    wideOnly: true,
  },
  { title: 'Price', figure: true, cell: ({ price, unitValue }) => priceText(price ?? unitValue) },
  QUANTITY,
];

const OUTCOMES = {
  accepted: ['good', 'Sold'],
  refused: ['danger', 'Refused'],
  'no-bids': ['warning', 'No bids'],
  withdrawn: ['', 'Withdrawn'],
} as const;

function Stage({ lot: { status, deadline }, left }: { lot: DrillLot; left: number }): ReactNode {
  if (status !== 'open')
    return <span className={`badge ${OUTCOMES[status][0]}`}>{OUTCOMES[status][1]}</span>;
  return (
    <p className="deadline">
      <span role="timer">{left > 0 ? `${duration(left)} left` : 'Time is up'}</span>
      <time className="muted small" dateTime={deadline} title={instantText(deadline)}>
        Deadline {timeText(deadline)}
      </time>
    </p>
  );
}

export function LotCard({ lot }: { lot: DrillLot }): ReactNode {
  const { id } = useDrill();
  const { role } = useCaller();
  const { number, cycle, waterfall, currency, defaults, performanceBond, lines } = lot;
  const left = useSecondsLeft(lot.deadline, lot.status === 'open');
  const lead = `${WATERFALL_NAMES[waterfall]} positions of ${listed(defaults)}${currency ? ` in ${currency}` : ''}, at cycle ${cycle}'s prices. Its bond is ${exactAmount(performanceBond)}.`;
  return (
    <Panel title={`Lot ${number}`} lead={lead} actions={<Stage lot={lot} left={left} />}>
      <DataTable
        label={`Positions in lot ${number}`}
        rows={lines}
        columns={lines.every(({ swap }) => swap) ? SWAP_COLUMNS : COLUMNS}
        empty="This lot has no positions to show or download. The winner takes on no contracts, and only its premium is booked."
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
