import type { DrillBook } from '@clearfall/contracts';
import { priceText } from '@clearfall/views';
import { counted } from '@clearfall/wording';
import { useState, type ReactNode } from 'react';
import { Field } from '../../shell/forms';

const MOST_SHOWN = 24;

interface Props {
  contracts: DrillBook['contracts'];
  /** The script's. */
  offered?: Record<string, string>;
  typed: Map<string, string>;
  onChange(typed: Map<string, string>): void;
}

export function PriceFields({ contracts, offered = {}, typed, onChange }: Props): ReactNode {
  const [sought, seek] = useState('');
  const scripted = new Map(Object.entries(offered));
  const priced = contracts.filter(({ price }) => price !== undefined);
  const found = priced.filter(({ id }) => id.toLowerCase().includes(sought.trim().toLowerCase()));
  if (priced.length === 0) return null;
  return (
    <fieldset className="group stack">
      <legend>Settlement prices</legend>
      {priced.length > MOST_SHOWN && (
        <Field
          label="Find a contract"
          hint={`Showing ${Math.min(found.length, MOST_SHOWN)} of ${counted(priced.length, 'contract')}.`}
        >
          <input type="search" value={sought} onChange={({ target }) => seek(target.value)} />
        </Field>
      )}
      <div className="fields prices">
        {found.slice(0, MOST_SHOWN).map(({ id, price }) => (
          <Field key={id} label={id} hint={price && `Now ${priceText(price)}`}>
            <input
              autoComplete="off"
              maxLength={60}
              value={typed.get(id) ?? scripted.get(id) ?? price}
              onChange={({ target }) => onChange(new Map(typed).set(id, target.value))}
            />
          </Field>
        ))}
      </div>
    </fieldset>
  );
}
