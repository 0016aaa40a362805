import type { ReactNode } from 'react';
import { exactAmount, inMillions, shortAmount, ZERO } from '../format';

export interface AmountProps {
  /** The report's text, such as `-1234.50`. */
  value: string;
  /** Rounded, as `$1.25bn`. Every digit is in its tooltip. */
  short?: boolean;
  /** Rounded, as `1,250.00`, so that a column's digits line up. */
  millions?: boolean;
  /** With a plus sign, for a change. */
  signed?: boolean;
  /** A dash for zero, which keeps a table quiet. */
  dash?: boolean;
  /** More for its tooltip. */
  note?: string;
}

export function Amount({ value, short, millions, signed, dash, note }: AmountProps): ReactNode {
  if (dash && value === ZERO) return <span className="amount muted">–</span>;
  const plus = signed && value !== ZERO && !value.startsWith('-') ? '+' : '';
  const rounded = millions ? inMillions(value) : short ? shortAmount(value) : undefined;
  return (
    <span
      className={rounded ? 'amount' : 'amount exact'}
      title={[rounded && exactAmount(value), note].filter(Boolean).join('\n') || undefined}
    >
      {plus + (rounded ?? exactAmount(value))}
    </span>
  );
}
