import { addBusinessDays } from '@clearfall/calendar';
import type { Drill, DrillBook, ScriptCycle } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { useState, type ReactNode } from 'react';
import { Field, onSubmit } from '../../shell/forms';
import { Failed, Loaded, Loading } from '../../shell/states';
import { Rejection, useActing } from '../acting';
import { useBook, useDrill } from '../live-drill';
import { Folded } from './folded';
import { PriceFields } from './price-fields';
import { useScriptCycle } from './script';

interface FormProps {
  book: DrillBook;
  start: Partial<Pick<ScriptCycle, 'date' | 'session' | 'time' | 'prices'>>;
  script?: number;
  button: string;
}

function CycleForm({ book, start, script, button }: FormProps): ReactNode {
  const { act, busy, error } = useActing();
  const [typed, setTyped] = useState(new Map<string, string>());
  const open = onSubmit(({ date, session, time }) => {
    const last = new Map(book.contracts.map(({ id, price }) => [id, price ?? '']));
    const prices = [...typed].map(([id, price]) => [id, price.trim() || (last.get(id) ?? '')]);
    const when = { date, time, session: session === 'intraday' ? session : 'end-of-day' } as const;
    void act({ type: 'open-cycle', script, ...when, prices: Object.fromEntries(prices) });
  });
  return (
    <form className="stack" onSubmit={open}>
      <div className="fields">
        <Field label="Date">
          <input name="date" type="date" required defaultValue={start.date} />
        </Field>
        <Field label="Session">
          <select name="session" defaultValue={start.session}>
            <option value="end-of-day">End of day</option>
            <option value="intraday">Intraday</option>
          </select>
        </Field>
        <Field label="Calls go out (ET)" hint="If empty, 17:00, or 12:00 intraday.">
          <input name="time" type="time" defaultValue={start.time} />
        </Field>
      </div>
      <PriceFields
        contracts={book.contracts}
        offered={start.prices}
        typed={typed}
        onChange={setTyped}
      />
      <div className="row">
        <button className="primary" aria-busy={busy}>
          {button}
        </button>
      </div>
      <Rejection error={error} />
    </form>
  );
}

function dayAfter({ lastCycle }: Drill): string | undefined {
  return lastCycle?.session === 'end-of-day' ? addBusinessDays(lastCycle.date, 1) : lastCycle?.date;
}

export function OpenCycle(): ReactNode {
  const drill = useDrill();
  const { cycles: scripted = 0, reached = 0 } = drill.script ?? {};
  const [follows, setFollows] = useState(reached < scripted);
  const script = useScriptCycle(follows ? reached + 1 : undefined);
  const title = `Open cycle ${drill.cycles + 1}`;
  const start = follows ? script.data : { date: dayAfter(drill) };
  const choice = reached < scripted && (
    <label className="choice">
      <input type="checkbox" checked={follows} onChange={() => setFollows(!follows)} />
      Follow the script ({reached + 1} of {scripted})
    </label>
  );
  return (
    <Panel
      title={title}
      lead="Members see its date and prices as soon as it opens."
      actions={choice}
    >
      <Failed error={script.error} retry={script.refetch} />
      <Loaded query={useBook()}>
        {(book) =>
          start ? (
            <CycleForm
              key={String(follows)}
              book={book}
              start={start}
              script={follows ? reached + 1 : undefined}
              button={title}
            />
          ) : (
            !script.error && <Loading />
          )
        }
      </Loaded>
    </Panel>
  );
}

export function ReviseCycle({ draft }: { draft: NonNullable<Drill['draft']> }): ReactNode {
  return (
    <Folded title="Change this cycle's date or prices">
      <Loaded query={useBook()}>
        {(book) => <CycleForm book={book} start={draft} button="Change the cycle" />}
      </Loaded>
    </Folded>
  );
}
