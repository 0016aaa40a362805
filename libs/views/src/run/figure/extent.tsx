import { parseCents } from '@clearfall/money';
import type { ReactNode } from 'react';
import { exactAmount, less, share, totalOf, ZERO } from '../../format';
import type { Figure } from '../place';
import type { ReportSoFar } from '../so-far';
import { inDefaultOf } from './selection';

/** The sums behind the waterfall's figures that are not charges: what was available, and its total. */
export function Extent({ report, figure }: { report: ReportSoFar; figure: Figure }): ReactNode {
  if (figure.party || figure.contract || !figure.default || !figure.waterfall) return null;
  const rows = report.layers.filter(inDefaultOf(figure));
  if (!figure.layer) {
    const { uncovered = ZERO } =
      report.defaults.find(
        ({ member, waterfall }) => member === figure.default && waterfall === figure.waterfall,
      ) ?? {};
    const used = totalOf(rows, (row) => row.used);
    return (
      <p>
        {exactAmount(used)} from the layers + {exactAmount(uncovered)} uncovered (802.B.9) ={' '}
        {exactAmount(totalOf([used, uncovered], String))} in all.
      </p>
    );
  }
  const { used = ZERO, available } = rows.find(({ layer }) => layer === figure.layer) ?? {};
  if (available === undefined) return null;
  return (
    <p>
      {exactAmount(used)} used + {exactAmount(less(available, used))} not used ={' '}
      {exactAmount(available)} available, the most that this layer held for the default. The share
      used is {share(parseCents(used), parseCents(available))}.
    </p>
  );
}
