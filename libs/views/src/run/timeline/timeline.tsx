import type { Report } from '@clearfall/contracts';
import { day } from '@clearfall/wording';
import { scaleLinear } from '@visx/scale';
import { type ReactNode, useContext, useMemo } from 'react';
import { largestSize, percent, pixels, sizeOf } from '../../charts/geometry';
import { Legend, type Tone, TONE_NAMES } from '../../charts/tones';
import { Panel } from '../../elements/panel';
import { exactAmount, shortAmount, ZERO } from '../../format';
import { SHARED_LAYERS } from '../layers';
import { NavigationContext } from '../links';
import { cycleName } from '../stepper';
import { columnsOf, type CycleColumn } from './columns';
import { LANE_HEIGHT, LaneRow } from './lane-row';
import { lanesOf } from './lanes';

const PLOT_HEIGHT = 170;
const DATES_HEIGHT = 28;
const MOST_LABELS = 12;
const MOST_NARROW_LABELS = 4;
/** Of the chart, so that a run of one cycle is not one slab. */
const WIDEST_COLUMN = 7;

interface ColumnProps {
  column: CycleColumn;
  step: number;
  y: (size: number) => number;
  /** The class of the label over it, or none for no label. */
  label?: string;
}

function Stack({ column: { cycle, parts, loss }, step, y, label }: ColumnProps): ReactNode {
  const width = Math.min(step * 0.62, WIDEST_COLUMN);
  const centre = (cycle.cycle - 0.5) * step;
  let top = 0;
  const blocks = parts.map(({ tone, amount }) => {
    const base = y(top);
    top += sizeOf(amount);
    return (
      <rect
        key={tone}
        className={`tone-${tone}`}
        x={percent(centre - width / 2)}
        width={percent(width)}
        y={pixels(y(top))}
        height={pixels(Math.max(base - y(top), 1.5))}
      />
    );
  });
  return (
    <>
      {blocks}
      {label && loss !== ZERO && (
        <text className={label} x={percent(centre)} y={pixels(y(top) - 9)} textAnchor="middle">
          {shortAmount(loss)}
        </text>
      )}
    </>
  );
}

function tooltipOf({ cycle, parts }: CycleColumn): string {
  return [
    cycleName(cycle),
    ...parts.map(({ tone, amount }) => `${TONE_NAMES[tone]}: ${exactAmount(amount)}`),
  ].join('\n');
}

/** The whole run, with the cycles after `shown` dimmed. The diary says all of it in words. */
export function Timeline({ report, shown }: { report: Report; shown: number }): ReactNode {
  const { go } = useContext(NavigationContext);
  const [columns, lanes] = useMemo(
    () => [columnsOf(report.timeline), lanesOf(report)] as const,
    [report],
  );
  if (lanes.length === 0) return null;
  const most = largestSize(columns, ({ parts }) =>
    parts.reduce((total, { amount }) => total + sizeOf(amount), 0),
  );
  const base = most > 0 ? PLOT_HEIGHT : 0;
  const y = scaleLinear<number>({ domain: [0, Math.max(most, 4)], range: [base, 22] });
  const ticks = most > 0 ? y.ticks(3) : [];
  const laneTop = (index: number): number => base + DATES_HEIGHT + index * LANE_HEIGHT;
  const height = laneTop(lanes.length);
  const step = 100 / columns.length;
  const every = Math.ceil(columns.length / MOST_LABELS);
  const narrowEvery = every * Math.ceil(columns.length / every / MOST_NARROW_LABELS);
  const crowded = narrowEvery > 1 ? ' wide-only' : '';
  const tones = [...SHARED_LAYERS, 'uncovered' as const].filter((tone: Tone) =>
    columns.some(({ parts }) => parts.some((part) => part.tone === tone)),
  );
  return (
    <Panel
      title="Timeline"
      lead="The loss beyond collateral as each cycle closes, and the layers that bear it, before recoveries."
    >
      {tones.length > 0 && <Legend tones={tones} />}

      <div
        className="timeline"
        role="img"
        aria-label="A chart of the cycles, which “Cycle by cycle” gives in words"
      >
        <svg className="plot" height={height}>
          {ticks.map((tick) => (
            <text key={tick} x="100%" dx="-10" y={pixels(y(tick))} textAnchor="end">
              {shortAmount(tick.toFixed(2))}
            </text>
          ))}
          {lanes.map(({ name }, index) => (
            <text key={name} className="strong" y={laneTop(index) + LANE_HEIGHT / 2}>
              {name}
            </text>
          ))}
        </svg>
        <svg className="plot" height={height}>
          {ticks.map((tick) => (
            <line
              key={tick}
              className={tick === 0 ? 'rule' : 'grid'}
              x1="0"
              x2="100%"
              y1={pixels(y(tick))}
              y2={pixels(y(tick))}
            />
          ))}
          {columns.map((column, index) => (
            <g
              key={index}
              className="cycle"
              onClick={() => go({ cycle: index + 1 < columns.length ? index + 1 : undefined })}
            >
              <title>{tooltipOf(column)}</title>
              <rect
                className="target"
                x={percent(index * step)}
                width={percent(step)}
                height={height}
              />
              <Stack
                column={column}
                step={step}
                y={y}
                label={every === 1 ? `strong${crowded}` : undefined}
              />
              {index % every === 0 && (
                <text
                  className={index % narrowEvery === 0 ? undefined : 'wide-only'}
                  x={percent((index + 0.5) * step)}
                  y={base + DATES_HEIGHT / 2}
                  textAnchor="middle"
                >
                  {day(column.cycle.date).slice(0, -5) +
                    (column.cycle.session === 'intraday' ? '*' : '')}
                </text>
              )}
            </g>
          ))}
          {lanes.map((lane, index) => (
            <LaneRow key={lane.name} lane={lane} top={laneTop(index)} step={step} />
          ))}
          {shown < columns.length && (
            <rect
              className="veil"
              x={percent(shown * step)}
              width={percent(100 - shown * step)}
              height={height}
            />
          )}
        </svg>
      </div>

      {columns.some(({ cycle }, index) => index % every === 0 && cycle.session === 'intraday') && (
        <p className="muted small">* An intraday cycle.</p>
      )}
    </Panel>
  );
}
