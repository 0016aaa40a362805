import { LAYER_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Amount } from '../../elements/amount';
import { less, totalOf, ZERO } from '../../format';
import { inDefaults } from '../groups';
import { isCollateral, SHARED_LAYERS } from '../layers';
import { FigureLink } from '../links';
import { mutualised } from '../outcome';
import type { Figure } from '../place';
import type { ReportSoFar } from '../so-far';
import { CycleList } from '../timeline/diary';
import { inDefaultOf, keeping } from './selection';

function Line({
  amount,
  total,
  children,
}: {
  amount: string;
  total?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <tr className={total ? 'total' : undefined}>
      <th scope="row">{children}</th>
      <td className="figure">
        <Amount value={amount} />
      </td>
    </tr>
  );
}

/** The sums behind the headline figures. */
export function Loss({ report, figure }: { report: ReportSoFar; figure: Figure }): ReactNode {
  const inDefault =
    figure.group === 'defaults' ? inDefaults(report, figure.filter) : inDefaultOf(figure);
  const defaults = report.defaults.filter(({ member, waterfall }) =>
    inDefault({ default: member, waterfall }),
  );
  const layers = report.layers.filter((row) => inDefault(row) && !isCollateral(row.layer));
  const [loss, uncovered] = [
    totalOf(defaults, (row) => row.loss),
    totalOf(defaults, (row) => row.uncovered),
  ];
  const drawn = SHARED_LAYERS.map((layer) => ({
    layer,
    used: totalOf(
      layers.filter((row) => row.layer === layer),
      ({ used }) => used,
    ),
  })).filter(({ used }) => used !== ZERO);
  const notPaidBack = less(totalOf([...layers.map(({ used }) => used), uncovered], String), loss);
  const ofMembers = layers.filter(({ layer }) => layer !== 'cme-contribution');
  const causes = keeping(report.timeline, (each) => {
    const moves =
      each.kind === 'loss' ||
      each.kind === 'collateral' ||
      (each.kind === 'charge' && each.layer && isCollateral(each.layer));
    return moves && inDefault(each) ? each : undefined;
  });
  return (
    <>
      <table aria-label="How the loss is met">
        <tbody>
          <Line amount={loss} total>
            Loss beyond collateral
          </Line>
          {drawn.map(({ layer, used }) => (
            <Line key={layer} amount={less(ZERO, used)}>
              <FigureLink to={{ ...figure, layer }}>{LAYER_NAMES[layer]}</FigureLink>
            </Line>
          ))}
          {notPaidBack !== ZERO && <Line amount={notPaidBack}>Drawn beyond the loss</Line>}
          <Line amount={uncovered} total>
            Uncovered <span className="clause">802.B.9</span>
          </Line>
        </tbody>
      </table>
      <table aria-label="What members and customers pay">
        <tbody>
          <Line amount={totalOf(ofMembers, ({ used }) => used)}>
            The layers after the CME contribution
          </Line>
          <Line
            amount={less(
              ZERO,
              totalOf(ofMembers, ({ recovered }) => recovered),
            )}
          >
            <FigureLink to={{ ...figure, layer: 'recovered' }}>Recovered</FigureLink> for those
            layers
          </Line>
          <Line amount={mutualised(layers)} total>
            Members and customers pay
          </Line>
        </tbody>
      </table>
      {causes.length > 0 && (
        <div className="stack tight">
          <h3>How the loss arose</h3>
          <CycleList timeline={causes} />
        </div>
      )}
    </>
  );
}
