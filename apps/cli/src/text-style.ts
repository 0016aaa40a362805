import type { TextStyle } from '@clearfall/report';

/** Fits a terminal. Into a file or a pipe, text is plain and always the same bytes. */
export function textStyle(): TextStyle {
  const { isTTY, columns } = process.stdout;
  if (!isTTY) return {};
  return {
    width: columns > 0 ? Math.min(columns, 110) : undefined,
    colour: process.stdout.hasColors(),
  };
}
