import type { ReactNode } from 'react';
import { percent } from '../../charts/geometry';
import { Mark } from '../../charts/mark';
import type { Lane } from './lanes';

export const LANE_HEIGHT = 26;

/** The percentage of a wide screen's narrowest chart that a span's dates take up. */
const TEXT_WIDTH = 27;

export function LaneRow({ lane, top, step }: { lane: Lane; top: number; step: number }): ReactNode {
  const middle = top + LANE_HEIGHT / 2;
  return (
    <g className={lane.className}>
      <line className="grid" x1="0" x2="100%" y1={top} y2={top} />
      {lane.spans.map(({ first, last, text }, index) => {
        const [from, to] = [first * step, (last + 1) * step];
        const next = (lane.spans[index + 1]?.first ?? Infinity) * step;
        const fits = to - from >= TEXT_WIDTH;
        // Dates that fit neither in the span nor beside it are left to its tooltip.
        const after = !fits && Math.min(next, 100) - to >= TEXT_WIDTH;
        const before = !fits && !after && index === 0 && from >= TEXT_WIDTH;
        return (
          <g key={index}>
            <title>{text}</title>
            <rect
              className="span"
              x={percent(from)}
              width={percent(to - from)}
              y={top + 4}
              height={LANE_HEIGHT - 8}
              rx="3"
            />
            {(fits || after || before) && (
              <text
                className={to - from > 2.5 * TEXT_WIDTH ? 'strong' : 'strong wide-only'}
                x={percent(after ? to : from)}
                dx={before ? -6 : 6}
                y={middle}
                textAnchor={before ? 'end' : undefined}
              >
                {text}
              </text>
            )}
          </g>
        );
      })}
      {lane.marks.map(({ index, shape, text }) => (
        <Mark key={index} shape={shape} x={percent((index + 0.5) * step)} y={middle} title={text} />
      ))}
    </g>
  );
}
