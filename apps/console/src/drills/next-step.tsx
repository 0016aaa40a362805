import type { Drill } from '@clearfall/contracts';
import { counted, namedDay } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useCaller } from '../api/session';
import { Confirm } from '../shell/confirm';
import { NEXT_STEP_ID, Rejection, useActing } from './acting';
import { adviceFor } from './advice';
import { useDrill } from './live-drill';
import { useSecondsLeft } from './server-clock';

function stageOf({ status, draft, lastCycle, cycles }: Drill): string {
  if (status === 'ended') return `The drill has ended, after ${counted(cycles, 'cycle')}`;
  const cycle = draft ?? lastCycle;
  if (!cycle) return 'No cycle has been opened';
  const when = `${namedDay(cycle.date)}, ${cycle.session === 'intraday' ? 'intraday' : 'end of day'}`;
  return `Cycle ${cycle.number} ${draft ? 'is open' : 'has settled'} · ${when}`;
}

/** Where the drill stands, and what this person does next. A screen reader hears it change. */
export function NextStep(): ReactNode {
  const [drill, caller, acting] = [useDrill(), useCaller(), useActing()];
  const { draft, lots, status } = drill;
  const deadline = lots
    .flatMap((lot) => (lot.status === 'open' ? lot.deadline : []))
    .sort()
    .at(-1);
  const bidding = deadline !== undefined;
  const timeIsUp = useSecondsLeft(deadline ?? '', bidding) === 0 && bidding;
  const settles = caller.role === 'operator' && status === 'live' && draft;
  return (
    <>
      <div className="next-step" id={NEXT_STEP_ID} tabIndex={-1}>
        <div role="status">
          <strong>{stageOf(drill)}</strong>
          <p>{adviceFor(caller, drill, timeIsUp)}</p>
        </div>
        {settles && (
          <Confirm
            label={`Settle cycle ${draft.number}`}
            question={`Settle cycle ${draft.number}?`}
            primary={drill.defaults.length > 0}
            disabled={acting.busy || bidding}
            onConfirm={() => void acting.act({ type: 'settle-cycle' })}
          >
            Its charges become final, and it takes no more offers or decisions.{' '}
            {drill.effect.outcome.sentence}
          </Confirm>
        )}
      </div>
      <Rejection error={acting.error} />
    </>
  );
}
