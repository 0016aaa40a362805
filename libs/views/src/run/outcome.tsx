import { departures, LAYER_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Verdict } from '../elements/verdict';
import { less, totalOf, ZERO } from '../format';
import { isCollateral } from './layers';
import { AmountLink } from './links';
import { isMembersView, type ReportSoFar } from './so-far';

const FOR_A_MEMBER =
  "This is one member's view: it has the public totals, and no other member's figures.";

/** What members and their customers bear of others' defaults, net of recoveries. */
export function mutualised(layers: ReportSoFar['layers']): string {
  const rows = layers.filter(({ layer }) => !isCollateral(layer) && layer !== 'cme-contribution');
  return totalOf(rows, ({ used, recovered }) => less(used, recovered));
}

export function Outcome({ report }: { report: ReportSoFar }): ReactNode {
  const { outcome, uncovered } = report;
  const loss = { layer: 'loss' } as const;
  return (
    <Verdict
      sentence={outcome.sentence}
      cautions={[...departures(report.rules), ...(isMembersView(report) ? [FOR_A_MEMBER] : [])]}
      stats={[
        {
          label: 'Loss beyond collateral',
          value: <AmountLink to={loss} value={outcome.loss} short />,
          note: outcome.reached
            ? `Last layer: ${LAYER_NAMES[outcome.reached]}`
            : 'No shared layer is drawn',
        },
        {
          label: 'Members and customers pay',
          value: <AmountLink to={loss} value={mutualised(report.layers)} short />,
          note: 'Net of recoveries',
        },
        {
          label: 'Recovered',
          value: <AmountLink to={{ layer: 'recovered' }} value={outcome.recovered} short />,
          note: 'From the estate, 802.E',
        },
        {
          label: 'Uncovered',
          value: <AmountLink to={loss} value={uncovered} short />,
          note: 'Met by no layer, 802.B.9',
          alarming: uncovered !== ZERO,
        },
      ]}
    />
  );
}
