import type { DrillBook } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { sided } from '@clearfall/wording';
import { useState, type ReactNode } from 'react';
import { Field, onSubmit } from '../../shell/forms';
import { Rejection, useActing } from '../acting';
import { Given } from '../given';
import { useBook } from '../live-drill';

function ConsentForm({ accounts, positions }: DrillBook): ReactNode {
  const { act, busy, error } = useActing();
  const holders = [...new Set(positions.map(({ account }) => account))];
  const [chosen, choose] = useState('');
  const account = holders.includes(chosen) ? chosen : (holders[0] ?? '');
  const ofCustomer = accounts.some((one) => one.id === account && one.class !== 'house');
  const consent = onSubmit(
    ({ contract = '', quantity, consent }) =>
      void act({
        type: 'voluntary-tear-up',
        account,
        contract,
        quantity,
        consent: consent !== undefined,
      }),
  );
  return (
    <form className="stack" onSubmit={consent}>
      <div className="fields">
        <Field label="Account">
          <select value={account} onChange={({ target }) => choose(target.value)}>
            {holders.map((id) => (
              <option key={id} value={id}>
                {id}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Position">
          <select name="contract" key={account}>
            {positions
              .filter((row) => row.account === account)
              .map(({ contract, quantity, tornUp }) => (
                <option key={contract} value={contract}>
                  {contract}, {sided(quantity + tornUp)}
                </option>
              ))}
          </select>
        </Field>
        <Field label="Contracts" hint="Leave it empty for as many as can end.">
          <input name="quantity" inputMode="numeric" autoComplete="off" maxLength={60} />
        </Field>
      </div>
      <div className="row">
        <button aria-busy={busy}>Consent</button>
        {ofCustomer && (
          <label className="choice" key={account}>
            <input type="checkbox" name="consent" /> The customer has consented
          </label>
        )}
      </div>
      <Given type="voluntary-tear-up" />
      <Rejection error={error} />
    </form>
  );
}

export function Consent(): ReactNode {
  const { data: book } = useBook();
  if (!book || book.positions.length === 0) return null;
  return (
    <Panel
      title="Consent to a tear-up"
      lead="A position opposite the defaulter's ends at this cycle's settlement price (Rule 802.B.8(a))."
    >
      <ConsentForm {...book} />
    </Panel>
  );
}
