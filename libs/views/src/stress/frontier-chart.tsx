import type { FrontierPoint } from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import { AxisBottom, AxisLeft, type TickRendererProps } from '@visx/axis';
import { Group } from '@visx/group';
import { scaleLog, scalePoint } from '@visx/scale';
import { LinePath } from '@visx/shape';
import type { ReactNode } from 'react';
import { pixels } from '../charts/geometry';
import { Mark } from '../charts/mark';
import { STAGES, times } from './stages';

const MARGIN = { left: 52, top: 12, bottom: 48 };
const [WIDTH, HEIGHT] = [440, 250];
const MOST_TICKS = 8;

/** The library's own labels carry a `style` attribute, which the page's policy forbids. */
function Tick({ x, y, formattedValue, textAnchor }: TickRendererProps): ReactNode {
  return (
    <text x={x} y={y} textAnchor={textAnchor}>
      {formattedValue}
    </text>
  );
}

/** 1, 2, 5, 10 and so on, from the last below the multiples to the first above them. */
function ticksAround(multiples: number[]): number[] {
  const all = [-3, -2, -1, 0, 1, 2, 3, 4].flatMap((power) =>
    [1, 2, 5].map((digit) => Number(`${digit}e${power}`)),
  );
  const first = all.findLastIndex((tick) => tick < Math.min(1, ...multiples));
  const last = all.findIndex((tick) => tick > Math.max(1, ...multiples));
  return all.slice(Math.max(first, 0), last + 1);
}

export function FrontierChart({
  points,
  defaults,
}: {
  points: FrontierPoint[];
  defaults: number;
}): ReactNode {
  const ticks = ticksAround(points.map(({ multiple }) => Number(multiple)));
  const labelled =
    ticks.length > MOST_TICKS ? ticks.filter((tick) => /^[0.]*10*$/.test(String(tick))) : ticks;
  const y = scaleLog<number>({
    domain: [ticks[0] ?? 1, ticks.at(-1) ?? 1],
    range: [HEIGHT, 0],
    clamp: true,
    round: true,
  });
  const x = scalePoint({
    domain: Array.from({ length: defaults }, (_, index) => index + 1),
    range: [0, WIDTH],
    padding: 0.4,
  });
  const xOf = ({ defaultCount }: FrontierPoint): number => pixels(x(defaultCount) ?? 0);
  const yOf = ({ multiple }: FrontierPoint): number => y(Number(multiple));
  const lines = STAGES.map((stage) => ({
    ...stage,
    own: points.filter((point) => point.stage === stage.stage),
  })).filter(({ own }) => own.length > 0);
  const axis = { hideTicks: true, hideAxisLine: true, tickComponent: Tick };
  return (
    <div className="frontier">
      <svg
        className="plot"
        viewBox={`0 0 ${MARGIN.left + WIDTH} ${MARGIN.top + HEIGHT + MARGIN.bottom}`}
        role="img"
        aria-label="A chart of the frontier, which the table below lists"
      >
        <Group left={MARGIN.left} top={MARGIN.top}>
          {labelled.map((tick) => (
            <line
              key={tick}
              className={tick === 1 ? 'rule dashed' : 'grid'}
              x2={WIDTH}
              y1={y(tick)}
              y2={y(tick)}
            />
          ))}
          <AxisLeft {...axis} scale={y} tickValues={labelled} tickFormat={(tick) => `${tick}×`} />
          <AxisBottom {...axis} scale={x} top={HEIGHT - 2} />
          <text x={WIDTH / 2} y={HEIGHT + 38} textAnchor="middle">
            Members in default
          </text>
          {lines.map(({ stage, name, tone, shape, own }) => (
            <g key={stage} className={`series tone-${tone}`}>
              <LinePath
                data={own.toSorted((a, b) => a.defaultCount - b.defaultCount)}
                x={xOf}
                y={yOf}
              />
              {own.map((point) => (
                <Mark
                  key={point.defaultCount}
                  shape={shape}
                  x={xOf(point)}
                  y={yOf(point)}
                  title={`${name} at ${times(point.multiple)} with ${counted(point.defaultCount, 'default')}`}
                />
              ))}
            </g>
          ))}
        </Group>
      </svg>
      <ul className="legend">
        {lines.toReversed().map(({ stage, name, tone, shape }) => (
          <li key={stage}>
            <svg className={`series tone-${tone}`} width="14" height="14" aria-hidden>
              <Mark shape={shape} x={7} y={7} />
            </svg>
            {name}
          </li>
        ))}
        <li>
          <svg width="14" height="14" aria-hidden>
            <line className="rule dashed" x2="14" y1="7" y2="7" />
          </svg>
          The shocks as they are
        </li>
      </ul>
    </div>
  );
}
