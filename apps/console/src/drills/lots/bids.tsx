import type { DrillActionOf, DrillBid, DrillLot } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import { Amount, DataTable, exactAmount, type Column } from '@clearfall/views';
import { useState, type ReactNode } from 'react';
import { useCaller } from '../../api/session';
import { Confirm } from '../../shell/confirm';
import { Field } from '../../shell/forms';
import { ActionButton, Rejection, useActing, type Acting } from '../acting';
import { useDrill } from '../live-drill';
import { timeText } from '../server-clock';

function columnsFor({ number, status }: DrillLot, acting?: Acting): Column<DrillBid>[] {
  const result = ({ chosen, owner }: DrillBid): ReactNode => {
    if (chosen) return <span className="badge info">Chosen</span>;
    return (
      acting && (
        <ActionButton
          acting={acting}
          action={{ type: 'award-lot', lot: number, winner: owner }}
          className="quiet small"
          label={`Choose ${owner}`}
        >
          Choose
        </ActionButton>
      )
    );
  };
  return [
    {
      title: 'Bidder',
      text: ({ owner }) => owner,
      cell: ({ owner, scripted }) => (
        <>
          {owner} {scripted && <span className="badge">Scripted</span>}
        </>
      ),
    },
    { title: 'Entered', wideOnly: true, text: ({ at }) => timeText(at) },
    {
      title: 'Premium',
      figure: true,
      cell: ({ premium }) =>
        premium ? <Amount value={premium} /> : <span className="muted">Sealed</span>,
      sortBy: ({ premium = '0.00' }) => parseCents(premium),
    },
    ...(status === 'accepted' || status === 'refused'
      ? [{ title: 'Result', figure: true, cell: result }]
      : []),
  ];
}

function lowestFirst(bids: DrillBid[]): DrillBid[] {
  const cents = ({ premium = '0.00' }: DrillBid): bigint => parseCents(premium);
  return [...bids].sort((a, b) => Number(cents(a) - cents(b)));
}

type StandIns = DrillActionOf<'close-lot'>['standIns'];

function Closing({ lot, late, acting }: { lot: number; late: boolean; acting: Acting }): ReactNode {
  const [standIns, setStandIns] = useState<StandIns>('absent');
  const closing = { type: 'close-lot', lot, standIns } as const;
  return (
    <div className="with-button">
      <Field label="Scripted bidders stand in for">
        <select value={standIns} onChange={({ target }) => setStandIns(target.value as StandIns)}>
          <option value="absent">Members that have not joined</option>
          <option value="silent">Every member without a bid</option>
          <option value="none">Nobody</option>
        </select>
      </Field>
      {late ? (
        <ActionButton acting={acting} action={closing} className="primary">
          Open the bids
        </ActionButton>
      ) : (
        <Confirm
          primary
          label="Close early and open the bids"
          question={`Close lot ${lot} before its deadline?`}
          onConfirm={() => void acting.act(closing)}
        >
          Members can then no longer bid or change a bid, and the lot cannot be reopened.
        </Confirm>
      )}
    </div>
  );
}

/** The bids as those who run the drill see them. */
export function Bids({ lot, late }: { lot: DrillLot; late: boolean }): ReactNode {
  const { draft, status: drillStatus } = useDrill();
  const acting = useActing();
  const { number, cycle, status, bids, support } = lot;
  const conducts =
    useCaller().role === 'operator' &&
    drillStatus === 'live' &&
    cycle === draft?.number &&
    status !== 'withdrawn';
  return (
    <>
      <DataTable
        label={`Bids for lot ${number}`}
        rows={lowestFirst(bids)}
        columns={columnsFor(lot, conducts ? acting : undefined)}
        empty={status === 'open' ? 'No bid yet.' : 'There was no bid.'}
      />
      {status === 'refused' && support && (
        <p className="notice danger">
          The chosen bid would add {exactAmount(support.added)} to the shortfall, against a
          liquidation limit of {exactAmount(support.limit)} (Rule 802.B.7(b)(ii)). The positions
          stay open unless the committee raises it in this cycle.
        </p>
      )}
      {conducts && status === 'open' && <Closing lot={number} late={late} acting={acting} />}
      {conducts && (
        <div className="row">
          <Confirm
            label={`Withdraw lot ${number}`}
            question={`Withdraw lot ${number}?`}
            onConfirm={() => void acting.act({ type: 'withdraw-lot', lot: number })}
          >
            Its bids are set aside, and its positions stay in default.
          </Confirm>
        </div>
      )}
      <Rejection error={acting.error} />
    </>
  );
}
