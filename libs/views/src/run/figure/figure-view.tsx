import { LAYER_NAMES, WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { FigureLink } from '../links';
import type { Figure } from '../place';
import type { ReportSoFar } from '../so-far';
import { Extent } from './extent';
import { Loss } from './loss';
import { Payments } from './payments';
import { isWholeParty } from './selection';

const TITLES = {
  ...LAYER_NAMES,
  loss: 'How the loss is met',
  recovered: 'Recoveries',
  customers: 'Customers',
};
const GROUP_TITLES = {
  survivors: 'Surviving members',
  defaulters: 'Defaulters and CME',
  accounts: 'Accounts',
  defaults: 'Defaults',
};

export function figureTitle({ party, group, layer, contract }: Figure): string {
  if (contract) return [party, `Tear-ups of ${contract}`].filter(Boolean).join(' · ');
  const whose = party ?? (group && GROUP_TITLES[group]);
  return (
    [layer !== 'loss' && whose, layer && TITLES[layer]].filter(Boolean).join(' · ') || 'Charges'
  );
}

interface Props {
  report: ReportSoFar;
  figure: Figure;
  /** Whether the report stops before the run does. */
  partial: boolean;
}

export function FigureView({ report, figure, partial }: Props): ReactNode {
  const { party, waterfall } = figure;
  const member = report.members.find((row) => row.member === party);
  const carrier = member ? undefined : report.parties.find((row) => row.party === party)?.owner;
  const context = [
    member?.name,
    figure.filter && `Rows that match “${figure.filter}”`,
    (figure.default ?? waterfall) &&
      [
        figure.default ? `${figure.default}'s` : 'Each',
        waterfall && WATERFALL_NAMES[waterfall],
        'default',
      ]
        .filter(Boolean)
        .join(' '),
    partial && `Up to cycle ${report.timeline.length}`,
  ].filter(Boolean);
  return (
    <div className="figure-view">
      <div className="stack tight">
        <h2>
          {figureTitle(figure)}{' '}
          {member?.inDefault && <span className="badge danger">In default</span>}
        </h2>
        <p className="row muted">
          {context.length > 0 && <span>{context.join(' · ')}</span>}
          {carrier && (
            <span>
              An account of <FigureLink to={{ party: carrier }}>{carrier}</FigureLink>
            </span>
          )}
          {party && !isWholeParty(figure) && (
            <FigureLink to={{ party }}>All figures of {party}</FigureLink>
          )}
        </p>
      </div>
      {figure.layer === 'loss' ? (
        <Loss report={report} figure={{ ...figure, party: undefined }} />
      ) : (
        <>
          <Extent report={report} figure={figure} />
          <Payments report={report} figure={figure} />
        </>
      )}
    </div>
  );
}
