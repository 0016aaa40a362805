import { SWEEP_DEFAULTS } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { chosenFile } from '../editor/draft';
import { FileButton } from '../shell/file-button';
import { Field } from '../shell/forms';
import type { PriceHistory } from './shocks';
import { Count } from './sweep-fields';

interface Props {
  histories: PriceHistory[];
  products: string[];
  keepsAll: boolean;
  onChange(histories: PriceHistory[]): void;
}

export function HistoryFields({ histories, products, keepsAll, onChange }: Props): ReactNode {
  const add = async (chosen: File[]): Promise<void> => {
    const files = await Promise.all(chosen.map((file) => chosenFile(file.name, file)));
    onChange([...histories, ...files.map((file) => ({ file, product: '' }))]);
  };
  return (
    <>
      {histories.map(({ file, product }, index) => (
        <div key={file.identity} className="attached">
          <Field label={`${file.path} prices`}>
            <select
              value={product}
              onChange={({ target }) =>
                onChange(histories.with(index, { file, product: target.value }))
              }
            >
              <option value="">The products that its columns name</option>
              {products.map((id) => (
                <option key={id} value={id}>
                  {id}
                </option>
              ))}
            </select>
          </Field>
          <button
            type="button"
            aria-label={`Remove ${file.path}`}
            onClick={() => onChange(histories.toSpliced(index, 1))}
          >
            Remove
          </button>
        </div>
      ))}
      <div className="row">
        <FileButton multiple onFiles={add}>
          Add price files…
        </FileButton>
      </div>
      <div className="fields">
        <Field label="Days in a move" hint="Up to 5, or a range: 1-5">
          <input name="horizon" placeholder="1" />
        </Field>
        <Field label="Multiply moves by">
          <input name="factor" inputMode="decimal" placeholder="1" />
        </Field>
        <Count
          name="worst"
          label="Largest moves kept"
          otherwise={keepsAll ? 'All' : SWEEP_DEFAULTS.worstMoves}
        />
      </div>
      <div className="fields">
        <Field label="From">
          <input name="from" type="date" />
        </Field>
        <Field label="To">
          <input name="to" type="date" />
        </Field>
      </div>
    </>
  );
}
