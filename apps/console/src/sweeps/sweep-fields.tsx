import { SWEEP_DEFAULTS as DEFAULTS, SweepKind } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import type { ReactNode } from 'react';
import { Field } from '../shell/forms';
import { KINDS } from './kinds';

interface CountProps {
  name: string;
  label: string;
  /** What holds if it is left empty. */
  otherwise: number | string;
  step?: number;
}

/** Named as the API's parameter is. */
export function Count({ name, label, otherwise, step = 1 }: CountProps): ReactNode {
  return (
    <Field label={label}>
      <input name={name} type="number" min={step} step={step} placeholder={String(otherwise)} />
    </Field>
  );
}

function Flag({
  name,
  on,
  children,
}: {
  name: string;
  on?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" name={name} value="true" defaultChecked={on} /> {children}
    </label>
  );
}

export function SweepFields({
  kind,
  onKind,
}: {
  kind: SweepKind;
  onKind(kind: SweepKind): void;
}): ReactNode {
  return (
    <Panel title="The question">
      <div className="stack tight" role="radiogroup" aria-label="Kind">
        {SweepKind.options.map((option) => (
          <label key={option} className="choice boxed">
            <input
              type="radio"
              name="kind"
              checked={option === kind}
              onChange={() => onKind(option)}
            />
            <span>
              <strong>{KINDS[option].title}</strong> <small>{KINDS[option].asks}</small>
            </span>
          </label>
        ))}
      </div>
      <div className="fields">
        {kind === 'reverse' ? (
          <Count name="defaults" label="Defaults, up to" otherwise={DEFAULTS.reverseDefaults} />
        ) : (
          <Count name="defaults" label="Defaults together" otherwise={DEFAULTS.defaults} />
        )}
        <Count name="largest" label="Among the largest" otherwise="All" />
        {kind === 'sweep' && <Count name="sample" label="Sets to sample" otherwise="All" />}
        {kind === 'reverse' && (
          <Count name="upTo" label="Largest multiple" otherwise={DEFAULTS.upTo} step={0.001} />
        )}
        {kind === 'paths' && <Count name="paths" label="Paths" otherwise={DEFAULTS.paths} />}
        {kind === 'paths' && <Count name="days" label="Days in each" otherwise={DEFAULTS.days} />}
      </div>
      {kind === 'sweep' && (
        <Flag name="statistics" on>
          Add distributions and the map of pairs, which is slower
        </Flag>
      )}
      {kind === 'paths' && (
        <Flag name="staggered">Defaults after the first fall on random days</Flag>
      )}
    </Panel>
  );
}
