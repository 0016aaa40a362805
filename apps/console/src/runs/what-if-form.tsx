import type { ScenarioOutline, WhatIf } from '@clearfall/contracts';
import { useState, type ReactNode } from 'react';
import { Field, onSubmit } from '../shell/forms';
import { PriceChangeFields, type PriceChange } from './price-change';

interface Props {
  outline: ScenarioOutline;
  initial: WhatIf;
  busy: boolean;
  onRun(changes: WhatIf): void;
}

export function WhatIfForm({ outline, initial, busy, onRun }: Props): ReactNode {
  const { cycles, contracts, members } = outline;
  const defaulters = [...new Set(cycles.flatMap(({ defaults }) => defaults))];
  const blank: PriceChange = {
    cycle: Math.max(1, cycles.findIndex(({ defaults }) => defaults.length > 0) + 1),
    contract: contracts[0]?.id ?? '',
    price: '',
  };
  const [rows, setRows] = useState(initial.prices?.length ? initial.prices : [blank]);
  const [{ from, to }, setDefaulter] = useState(
    initial.defaulter ?? { from: defaulters[0] ?? '', to: '' },
  );
  const prices = rows.filter(({ price }) => price.trim() !== '');
  const defaulter = to ? { from, to } : undefined;
  const options = (ids: string[]): ReactNode =>
    ids.map((id) => (
      <option key={id} value={id}>
        {id}
      </option>
    ));
  return (
    <form className="stack" onSubmit={onSubmit(() => onRun({ prices, defaulter }))}>
      <div className="columns">
        <fieldset className="group">
          <legend>A price</legend>
          {contracts.length > 0 && cycles.length > 0 ? (
            <div className="stack tight">
              {rows.map((row, index) => (
                <PriceChangeFields
                  key={index}
                  outline={outline}
                  change={row}
                  onChange={(change) => setRows(rows.with(index, change))}
                />
              ))}
              <button
                type="button"
                className="quiet small"
                onClick={() => setRows([...rows, blank])}
              >
                Add another price
              </button>
            </div>
          ) : (
            <p className="muted">This scenario has no prices.</p>
          )}
        </fieldset>
        <fieldset className="group">
          <legend>The defaulter</legend>
          {defaulters.length > 0 ? (
            <div className="stack tight">
              <div className="fields">
                <Field label="In place of">
                  <select
                    value={from}
                    onChange={({ target }) => setDefaulter({ from: target.value, to: '' })}
                  >
                    {options(defaulters)}
                  </select>
                </Field>
                <Field label="Who defaults">
                  <select
                    value={to}
                    onChange={({ target }) => setDefaulter({ from, to: target.value })}
                  >
                    <option value="">No change</option>
                    {options(members.filter((id) => id !== from))}
                  </select>
                </Field>
              </div>
              <p className="muted small">
                The two change places in the events. Each keeps its own positions and deposit, and
                stated amounts stay as they are.
              </p>
            </div>
          ) : (
            <p className="muted">This scenario declares no default.</p>
          )}
        </fieldset>
      </div>
      <div className="row">
        <button className="primary" disabled={busy || (prices.length === 0 && !defaulter)}>
          See what moves
        </button>
      </div>
    </form>
  );
}
