import type { ReactNode } from 'react';
import { exactAmount, shortAmount, ZERO } from '../format';

export interface AmountProps {
  /** The report's text, such as `-1234.50`. */
  value: string;
  /** Rounded, with every digit in its tooltip. */
  short?: boolean;
  /** With a plus sign, for a change. */
  signed?: boolean;
  /** A dash for zero, which keeps a table quiet. */
  dash?: boolean;
}

export function Amount({ value, short, signed, dash }: AmountProps): ReactNode {
  if (dash && value === ZERO) return <span className="amount muted">–</span>;
  const plus = signed && value !== ZERO && !value.startsWith('-') ? '+' : '';
  return (
    <span className="amount" title={short ? exactAmount(value) : undefined}>
      {plus + (short ? shortAmount(value) : exactAmount(value))}
    </span>
  );
}
