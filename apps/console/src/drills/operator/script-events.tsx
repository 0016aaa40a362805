import { Panel } from '@clearfall/views';
import type { ReactNode } from 'react';
import { ActionButton, Rejection, useActing } from '../acting';
import { useDrill } from '../live-drill';
import { useScriptCycle } from './script';

/** They fill in their own forms instead. */
const HAVE_FORMS = ['default', 'auction'];

export function ScriptEvents(): ReactNode {
  const { script, draft } = useDrill();
  const acting = useActing();
  const all = useScriptCycle(script?.current).data?.events ?? [];
  const events = all.filter(({ event }) => !HAVE_FORMS.includes(event.type));
  if (events.length === 0) return null;
  return (
    <Panel title="Also in the script" lead="None of this happens unless you add it.">
      <ul className="decided">
        {events.map(({ event, text }, index) => (
          <li key={index}>
            <p>{text}</p>
            {draft?.instructions.some((given) => given.text === text) ? (
              <span className="badge good">Added</span>
            ) : (
              <ActionButton
                acting={acting}
                action={{ type: 'add-event', event }}
                className="small"
                label={`Add: ${text}`}
              >
                Add
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
      <Rejection error={acting.error} />
    </Panel>
  );
}
