import type { ReportLayer } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import { day, LAYER_NAMES, WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { StackedBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { Swatch } from '../charts/tones';
import { share, totalOf, ZERO } from '../format';
import { ofDefault } from './layers';
import { AmountLink, FigureLink } from './links';
import type { DefaultSoFar, ReportSoFar } from './so-far';

const CAUSES: Record<DefaultSoFar['cause'], string> = {
  declared: 'declared in default',
  'missed-assessment': 'in default for a missed assessment',
  'missed-pay': 'in default for a missed payment',
};

interface StepProps {
  row: ReportLayer;
  start: number;
  most: number;
  clause?: string;
  millions: boolean;
}

function Step({ row, start, most, clause, millions }: StepProps): ReactNode {
  const { layer, used, available, recovered } = row;
  const to = { default: row.default, waterfall: row.waterfall, layer };
  const unused = sizeOf(available ?? used) - sizeOf(used);
  return (
    <tr>
      <th scope="row">
        <Swatch tone={layer} />
        <FigureLink to={to} className="party">
          {LAYER_NAMES[layer]}
        </FigureLink>
      </th>
      <td className="clause wide-only">{clause}</td>
      <td className="chart">
        <StackedBar
          start={start}
          most={most}
          parts={[
            { tone: layer, size: sizeOf(used) },
            { tone: 'unused', size: unused },
          ]}
        />
      </td>
      <td className="figure used">
        <AmountLink to={to} value={used} millions={millions} dash untabbed />
      </td>
      <td className="figure muted" data-label={available && 'available'}>
        {available && <AmountLink to={to} value={available} millions={millions} untabbed />}
      </td>
      <td className="figure muted wide-only">
        {available && available !== ZERO && share(parseCents(used), parseCents(available))}
      </td>
      <td className={recovered === ZERO ? 'figure wide-only' : 'figure'} data-label="recovered">
        <AmountLink to={to} value={recovered} millions={millions} dash untabbed />
      </td>
    </tr>
  );
}

interface CascadeProps {
  report: ReportSoFar;
  failure: DefaultSoFar;
  millions: boolean;
}

/** One default's layers. Each bar starts where the one above ends, so together they are the loss. */
export function Cascade({ report, failure, millions }: CascadeProps): ReactNode {
  const { member, name, waterfall, uncovered } = failure;
  const rows = report.layers
    .filter(ofDefault(failure))
    .filter(({ used, available = ZERO }) => used !== ZERO || available !== ZERO);
  const usedBefore = (index: number): string => totalOf(rows.slice(0, index), ({ used }) => used);
  const draws = report.timeline.flatMap(({ happenings }) => happenings.filter(ofDefault(failure)));
  const steps = rows.map((row, index) => ({
    row,
    clause: draws.find(({ kind, layer }) => kind === 'charge' && layer === row.layer)?.clause,
    start: sizeOf(usedBefore(index)),
  }));
  const met = usedBefore(rows.length);
  const total = totalOf([met, uncovered], String);
  const most = Math.max(
    sizeOf(total),
    largestSize(steps, ({ row, start }) => start + sizeOf(row.available ?? ZERO)),
  );
  const loss = { default: member, waterfall, layer: 'loss' } as const;
  return (
    <table className={millions ? 'cascade' : 'cascade to-the-cent'}>
      <caption>
        <strong>{name ? `${name} (${member})` : member}</strong>{' '}
        <span className="muted">
          {CAUSES[failure.cause]} in {WATERFALL_NAMES[waterfall]} on {day(failure.date)}
        </span>{' '}
        {failure.positionsOpen && <span className="badge warning">Positions still open</span>}
      </caption>
      <thead>
        <tr>
          <th scope="col">Layer</th>
          <th scope="col">Clause</th>
          <th scope="col" className="chart">
            <span className="visually-hidden">Chart</span>
          </th>
          <th scope="col" className="figure">
            Used
          </th>
          <th scope="col" className="figure">
            Available
          </th>
          <th scope="col" className="figure wide-only">
            Share
          </th>
          <th scope="col" className="figure">
            Recovered
          </th>
        </tr>
      </thead>
      <tbody>
        {steps.map((step) => (
          <Step key={step.row.layer} {...step} most={most} millions={millions} />
        ))}
        <tr>
          <th scope="row">
            <Swatch tone="uncovered" />
            <FigureLink to={loss} className="party">
              Uncovered
            </FigureLink>
          </th>
          <td className="clause wide-only">802.B.9</td>
          <td className="chart">
            <StackedBar
              start={sizeOf(met)}
              most={most}
              parts={[{ tone: 'uncovered', size: sizeOf(uncovered) }]}
            />
          </td>
          <td className="figure used">
            <AmountLink to={loss} value={uncovered} millions={millions} dash untabbed />
          </td>
          <td colSpan={3} className="wide-only" />
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">In all</th>
          <td colSpan={2} className="wide-only" />
          <td className="figure used">
            <AmountLink to={{ default: member, waterfall }} value={total} millions={millions} />
          </td>
          <td colSpan={2} className="wide-only" />
          <td className="figure wide-only">
            <AmountLink
              to={{ ...loss, layer: 'recovered' }}
              value={totalOf(rows, ({ recovered }) => recovered)}
              millions={millions}
              dash
            />
          </td>
        </tr>
      </tfoot>
    </table>
  );
}
