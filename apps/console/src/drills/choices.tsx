import type { Waterfall } from '@clearfall/contracts';
import { WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Field } from '../shell/forms';
import { useDrill } from './live-drill';

interface ChecksProps {
  legend: string;
  name: string;
  ids: string[];
  checked?(id: string): boolean;
}

export function Checks({ legend, name, ids, checked }: ChecksProps): ReactNode {
  if (ids.length === 0) return null;
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="checks">
        {ids.map((id) => (
          <label key={id} className="choice">
            <input type="checkbox" name={name} value={id} defaultChecked={checked?.(id)} />
            {id}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** Nothing, rather than an empty list. */
export function ticked(form: HTMLFormElement, name: string): string[] | undefined {
  const ids = new FormData(form).getAll(name).map(String);
  return ids.length > 0 ? ids : undefined;
}

/** Asks only where the drill has both. */
export function WaterfallField(): ReactNode {
  const { waterfalls } = useDrill();
  if (waterfalls.length < 2)
    return <input type="hidden" name="waterfall" value={waterfalls[0] ?? 'base'} />;
  return (
    <Field label="Waterfall">
      <select name="waterfall">
        {waterfalls.map((waterfall) => (
          <option key={waterfall} value={waterfall}>
            {WATERFALL_NAMES[waterfall]}
          </option>
        ))}
      </select>
    </Field>
  );
}

export const waterfallIn = (values: { waterfall?: string }): Waterfall =>
  values.waterfall === 'irs' ? 'irs' : 'base';
