import { Panel } from '@clearfall/views';
import { useState, type ReactNode } from 'react';
import { Field, onSubmit } from '../../shell/forms';
import { Rejection, useActing } from '../acting';
import { Checks, ticked } from '../choices';
import { useBook, useDrill } from '../live-drill';
import { Folded } from './folded';
import { useScriptCycle } from './script';

export function DeclareDefault({ folded }: { folded?: boolean }): ReactNode {
  const { members, script, defaults } = useDrill();
  const { act, busy, error } = useActing();
  const accounts = useBook().data?.accounts ?? [];
  const events = useScriptCycle(script?.current).data?.events ?? [];
  const [scripted] = events.flatMap(({ event }) =>
    event.type === 'default' && !defaults.includes(event.member) ? event : [],
  );
  const [chosen, choose] = useState<string>();
  const member = chosen ?? scripted?.member ?? '';
  const customers = accounts.filter((one) => one.owner === member && one.class !== 'house');
  const declare = onSubmit(
    (_, form) =>
      void act({ type: 'declare-default', member, customers: ticked(form, 'customers') }),
  );
  const form = (
    <form className="stack" onSubmit={declare}>
      <div className="with-button">
        <Field label="Member" hint={scripted && `The script's defaulter is ${scripted.member}.`}>
          <select required value={member} onChange={({ target }) => choose(target.value)}>
            <option value="">Choose a member</option>
            {members.map(({ id, name }) => (
              <option key={id} value={id}>
                {name ? `${name} (${id})` : id}
              </option>
            ))}
          </select>
        </Field>
        <button className="primary" aria-busy={busy}>
          Declare the default
        </button>
      </div>
      <Checks
        legend="Its customers that default with it"
        name="customers"
        ids={customers.map(({ id }) => id)}
        checked={(id) => scripted?.customers?.includes(id) ?? false}
      />
      <Rejection error={error} />
    </form>
  );
  if (folded) return <Folded title="Declare another default">{form}</Folded>;
  return (
    <Panel title="Declare a default" lead="Every member is told at once (Rule 802.A).">
      {form}
    </Panel>
  );
}
