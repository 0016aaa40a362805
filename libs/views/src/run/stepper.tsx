import type { ReportCycle } from '@clearfall/contracts';
import { namedDay } from '@clearfall/wording';
import type { ReactNode } from 'react';

interface Props {
  timeline: readonly ReportCycle[];
  shown: number;
  /** Undefined is the end of the run, however many cycles it comes to have. */
  onCycle: (cycle: number | undefined) => void;
}

export const cycleName = ({ date, session }: ReportCycle): string =>
  namedDay(date) + (session === 'intraday' ? ', intraday' : '');

export function Stepper({ timeline, shown, onCycle }: Props): ReactNode {
  const last = timeline.length;
  const show = (cycle: number): void => {
    if (cycle >= 1 && cycle <= last) onCycle(cycle === last ? undefined : cycle);
  };
  // A disabled button would drop the keyboard's focus on reaching either end.
  const step = (cycle: number, label: string, arrow: string): ReactNode => (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={cycle < 1 || cycle > last}
      onClick={() => show(cycle)}
    >
      {arrow}
    </button>
  );
  return (
    <div className={shown < last ? 'stepper row spread earlier' : 'stepper row spread'}>
      <div className="row">
        {step(shown - 1, 'Previous cycle', '‹')}
        <select
          aria-label="Show the run up to"
          value={shown}
          onChange={({ target }) => show(Number(target.value))}
        >
          {timeline.map((cycle) => (
            <option
              key={cycle.cycle}
              value={cycle.cycle}
            >{`Cycle ${cycle.cycle} of ${last} · ${cycleName(cycle)}`}</option>
          ))}
        </select>
        {step(shown + 1, 'Next cycle', '›')}
      </div>
      {shown < last ? (
        <button type="button" className="quiet" onClick={() => show(last)}>
          Show the whole run
        </button>
      ) : (
        <span className="muted small wide-only">
          Select a charge or a tear-up for its clause and arithmetic.
        </span>
      )}
    </div>
  );
}
