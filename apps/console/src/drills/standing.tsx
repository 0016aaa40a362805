import { LAYERS, type DrillEffect, type Layer } from '@clearfall/contracts';
import { formatCents, parseCents, sumOf } from '@clearfall/money';
import { Amount, Panel } from '@clearfall/views';
import { day, LAYER_NAMES, WATERFALL_NAMES } from '@clearfall/wording';
import { Fragment, type ReactNode } from 'react';
import { useCaller } from '../api/session';
import { ActionButton, Rejection, useActing } from './acting';
import { Lapses } from './lapses';
import { useDrill } from './live-drill';

/** Those of other people's money. */
export const SHARED_LAYERS = LAYERS.slice(LAYERS.indexOf('cme-contribution'));

export function usedOf({ layers }: DrillEffect, layer: Layer): string {
  return formatCents(sumOf(layers, (row) => (row.layer === layer ? parseCents(row.used) : 0n)));
}

function Figures({ rows }: { rows: [string, string][] }): ReactNode {
  return (
    <dl className="figures">
      {rows.map(([name, amount]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>
            <Amount value={amount} dash />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

function Losses(): ReactNode {
  const { effect, defaults, draft } = useDrill();
  if (defaults.length === 0)
    return (
      <Panel title="The loss so far">
        <p className="muted">Nobody is in default.</p>
      </Panel>
    );
  const layers = SHARED_LAYERS.map((layer): [string, string] => [
    LAYER_NAMES[layer],
    usedOf(effect, layer),
  ]);
  return (
    <Panel title="The loss so far" lead={draft && `If cycle ${draft.number} settles as it stands.`}>
      <Figures
        rows={[
          ...layers,
          ['Uncovered', effect.uncovered],
          ['Beyond collateral', effect.outcome.loss],
        ]}
      />
      {effect.haircutWindows.map(({ waterfall, firstDay, lastDay }, index) => (
        <p key={index} className="notice warning">
          {WATERFALL_NAMES[waterfall]} haircuts: {day(firstDay)}
          {lastDay !== firstDay && ` to ${day(lastDay)}`}
        </p>
      ))}
    </Panel>
  );
}

function OwnCharges(): ReactNode {
  const { effect, defaults } = useDrill();
  const [own] = effect.members;
  if (!own || defaults.length === 0 || own.layers.length === 0) return null;
  const layers = own.layers.map(({ layer, net }): [string, string] => [LAYER_NAMES[layer], net]);
  return (
    <Panel title="Your charges" lead="With your customers', and net of recoveries.">
      <Figures rows={[...layers, ['In all', own.net]]} />
    </Panel>
  );
}

function Instructions(): ReactNode {
  const { draft, status } = useDrill();
  const acting = useActing();
  if (!draft || draft.instructions.length === 0) return null;
  return (
    <Panel title={`Decided in cycle ${draft.number}`}>
      <ul className="decided">
        {draft.instructions.map(({ id, text, by, mayWithdraw }) => (
          <li key={id}>
            <p>
              {text} <span className="muted small">By {by}</span>
            </p>
            {mayWithdraw && status === 'live' && (
              <ActionButton
                acting={acting}
                action={{ type: 'withdraw-instruction', instruction: id }}
                className="quiet small"
                label={`Withdraw: ${text}`}
              >
                Withdraw
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
      <Rejection error={acting.error} />
    </Panel>
  );
}

/** A desk, beside what has been decided and what it comes to. */
export function WithStanding({ children }: { children: ReactNode }): ReactNode {
  const { role } = useCaller();
  return (
    <div className="with-side desk">
      <div className="stack">
        <Lapses />
        {children}
      </div>
      <div className="stack">
        <Instructions />
        {role === 'member' && <OwnCharges />}
        <Losses />
      </div>
    </div>
  );
}
