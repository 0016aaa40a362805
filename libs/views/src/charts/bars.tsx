// Bars that sit in a table's row. The row has their figures, so a screen reader skips them.
import type { ReactNode } from 'react';
import { across, percent } from './geometry';
import type { Tone } from './tones';

export interface Part {
  tone: Tone | 'unused' | 'plain';
  size: number;
}

interface StackProps {
  parts: readonly Part[];
  /** The size that fills the width. */
  most: number;
  start?: number;
}

export function StackedBar({ parts, most, start = 0 }: StackProps): ReactNode {
  const x = across(most);
  let end = start;
  return (
    <svg className="bar" aria-hidden>
      {parts
        .filter(({ size }) => size > 0)
        .map(({ tone, size }) => {
          const from = x(end);
          end += size;
          // Never so thin that a real amount cannot be seen.
          const width = Math.max(x(end) - from, 0.4);
          return (
            <rect
              key={tone}
              className={`tone-${tone}`}
              x={percent(from)}
              width={percent(width)}
              height="100%"
            />
          );
        })}
    </svg>
  );
}

/** To the right of the line for more, and to the left for less. */
export function ChangeBar({ size, most }: { size: number; most: number }): ReactNode {
  const x = across(most, -most)(size);
  return (
    <svg className="bar" aria-hidden>
      {size !== 0 && (
        <rect
          className={size > 0 ? 'tone-more' : 'tone-less'}
          x={percent(Math.min(x, 50))}
          width={percent(Math.abs(x - 50))}
          height="100%"
        />
      )}
      <line className="rule" x1="50%" x2="50%" y1="-50%" y2="150%" />
    </svg>
  );
}

interface RangeProps {
  low: number;
  value: number;
  high: number;
  most: number;
}

/** A dot on a line from `low` to `high`. */
export function RangeBar({ low, value, high, most }: RangeProps): ReactNode {
  const x = across(most);
  return (
    <svg className="bar" aria-hidden>
      <line className="grid" x1="0" x2="100%" y1="50%" y2="50%" />
      <line className="range" x1={percent(x(low))} x2={percent(x(high))} y1="50%" y2="50%" />
      <circle className="dot" cx={percent(x(value))} cy="50%" r="3.5" />
    </svg>
  );
}
