import type { ReactNode } from 'react';

const SHAPES = {
  diamond: 'M0-6.5 6.5 0 0 6.5-6.5 0Z',
  circle: 'M-5 0a5 5 0 1 0 10 0 5 5 0 1 0-10 0',
  ring: 'M-5.5 0a5.5 5.5 0 1 0 11 0 5.5 5.5 0 1 0-11 0M-3.5 0a3.5 3.5 0 1 1 7 0 3.5 3.5 0 1 1-7 0',
  square: 'M-4.5-4.5h9v9h-9Z',
  triangle: 'M0-6 6 5H-6Z',
  cross: 'M-4-6 0-2 4-6 6-4 2 0 6 4 4 6 0 2-4 6-6 4-2 0-6-4Z',
};

export type Shape = keyof typeof SHAPES;

interface Props {
  shape: Shape;
  x: number | string;
  y: number;
  title?: string;
}

/** A point in a chart, told from others by its shape. Only a nested `svg` can be placed by percentage. */
export function Mark({ shape, x, y, title }: Props): ReactNode {
  return (
    <svg x={x} y={y} overflow="visible">
      <path className="mark" d={SHAPES[shape]}>
        {title && <title>{title}</title>}
      </path>
    </svg>
  );
}
