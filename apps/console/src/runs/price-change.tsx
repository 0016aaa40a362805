import type { ScenarioOutline, WhatIf } from '@clearfall/contracts';
import { day } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Field } from '../shell/forms';

export type PriceChange = NonNullable<WhatIf['prices']>[number];

interface Props {
  outline: ScenarioOutline;
  change: PriceChange;
  onChange(change: PriceChange): void;
}

/** A cycle that states no price keeps the last one. */
function priceAsItWas(
  { cycles, contracts }: ScenarioOutline,
  { cycle, contract }: PriceChange,
): string | undefined {
  const stated = cycles.slice(0, cycle).findLast(({ prices }) => Object.hasOwn(prices, contract));
  return stated?.prices[contract] ?? contracts.find(({ id }) => id === contract)?.price;
}

export function PriceChangeFields({ outline, change, onChange }: Props): ReactNode {
  return (
    <div className="fields">
      <Field label="Contract">
        <select
          value={change.contract}
          onChange={({ target }) => onChange({ ...change, contract: target.value })}
        >
          {outline.contracts.map(({ id }) => (
            <option key={id} value={id}>
              {id}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Cycle">
        <select
          value={change.cycle}
          onChange={({ target }) => onChange({ ...change, cycle: Number(target.value) })}
        >
          {outline.cycles.map(({ date, session }, index) => (
            <option key={index} value={index + 1}>
              {index + 1} · {day(date)}
              {session === 'intraday' && ', intraday'}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Settles at" hint={`It was ${priceAsItWas(outline, change)}`}>
        <input
          className="amount"
          autoComplete="off"
          maxLength={200}
          value={change.price}
          onChange={({ target }) => onChange({ ...change, price: target.value })}
        />
      </Field>
    </div>
  );
}
