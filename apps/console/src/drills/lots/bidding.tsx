import { Unreachable } from '@clearfall/client';
import type { DrillBid, DrillLot } from '@clearfall/contracts';
import { exactAmount } from '@clearfall/views';
import type { ReactNode } from 'react';
import { Field, onSubmit } from '../../shell/forms';
import { ActionButton, Rejection, useActing } from '../acting';
import { useDrill } from '../live-drill';
import { timeText } from '../server-clock';

function termsOf({ premium = '0.00' }: DrillBid): string {
  return premium.startsWith('-')
    ? `to pay ${exactAmount(premium.slice(1))}`
    : `to be paid ${exactAmount(premium)}`;
}

function resultOf({ status, bids: [own] }: DrillLot): string {
  if (status === 'withdrawn') return 'The clearing house withdrew this lot.';
  if (!own) return 'You made no bid.';
  const bid = `${own.scripted ? 'A scripted bid for you' : 'Your bid'}, ${termsOf(own)},`;
  if (!own.chosen) return `${bid} was not chosen.`;
  return status === 'accepted'
    ? `${bid} won the lot.`
    : `${bid} was chosen, but the resources cannot support it (Rule 802.B.7(b)(ii)).`;
}

/** A member's own side of a lot. */
export function Bidding({ lot, late }: { lot: DrillLot; late: boolean }): ReactNode {
  const { members } = useDrill();
  const acting = useActing();
  const {
    number,
    status,
    waterfall,
    mandatory,
    bids: [own],
  } = lot;
  const currencies = lot.currency
    ? [lot.currency]
    : [...new Set(lot.lines.map(({ currency }) => currency))];
  const eligible = members.some(
    ({ inDefault, bidsIn }) => !inDefault && bidsIn.includes(waterfall),
  );
  const form = (
    <form
      className="stack tight"
      onSubmit={onSubmit(
        ({ premium = '' }) => void acting.act({ type: 'bid', lot: number, premium }),
      )}
    >
      <div className="with-button">
        <Field
          label={`Your premium for lot ${number}`}
          hint="What you would be paid to take it, such as 42.5m. Negative if you would pay. The lowest wins."
        >
          <input name="premium" required autoComplete="off" maxLength={60} />
        </Field>
        <button className="primary" aria-busy={acting.busy}>
          {own ? 'Replace bid' : 'Enter sealed bid'}
        </button>
      </div>
      {mandatory.length > 0 && (
        <p className="notice warning">You must bid for this lot (Rule 914).</p>
      )}
      {waterfall === 'irs' && currencies.length > 0 && (
        <p className="notice warning">
          If you hold {currencies.join(' or ')} swaps, you must bid (Rule 8G14). No bid, or one far
          above the winner's, puts part of your deposit first in line (Rule 8G802.B.1.ii).
        </p>
      )}
    </form>
  );
  const sealed = own && (
    <div className="notice good row spread">
      <span>
        Your sealed bid is {termsOf(own)}. Entered at {timeText(own.at)}.
      </span>
      {!late && (
        <ActionButton
          acting={acting}
          action={{ type: 'withdraw-bid', lot: number }}
          className="quiet small"
        >
          Withdraw bid
        </ActionButton>
      )}
    </div>
  );
  const open = status === 'open';
  // It is too late to send it again.
  const outdated = (late || !open) && acting.error instanceof Unreachable;
  return (
    <>
      {open &&
        !late &&
        (eligible ? form : <p className="muted">Your firm cannot bid for this lot.</p>)}
      {open && late && (
        <p className="muted">Bidding is over. The clearing house will open the bids.</p>
      )}
      <div role="status">
        {open ? (
          sealed
        ) : (
          <p className={own?.chosen && status === 'accepted' ? 'notice good' : 'notice'}>
            {resultOf(lot)}
          </p>
        )}
      </div>
      {!outdated && <Rejection error={acting.error} what="your bid" />}
    </>
  );
}
