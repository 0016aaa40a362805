import { abs, parseCents } from '@clearfall/money';
import { type ReactNode, useState } from 'react';
import { useMedium } from '../medium';

const TEN_MILLION = 1_000_000_000n;

export interface Unit {
  millions: boolean;
  /** Says what the unit is, and on screen lets the reader have every digit. */
  control: ReactNode;
}

/** Millions where some amount is large enough to need them, and otherwise dollars and cents. */
export function useUnit(amounts: readonly string[]): Unit {
  const [exact, setExact] = useState(false);
  const onScreen = useMedium() === 'screen';
  const large = amounts.some((amount) => abs(parseCents(amount)) >= TEN_MILLION);
  const millions = large && !exact;
  const choices = (
    <div className="choices" role="group" aria-label="Unit">
      <button type="button" aria-pressed={!exact} onClick={() => setExact(false)}>
        $ millions
      </button>
      <button type="button" aria-pressed={exact} onClick={() => setExact(true)}>
        To the cent
      </button>
    </div>
  );
  const caption = millions && <span className="eyebrow">$ millions</span>;
  return { millions, control: onScreen && large ? choices : caption };
}
