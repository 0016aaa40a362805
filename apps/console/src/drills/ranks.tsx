import { Panel } from '@clearfall/views';
import type { ReactNode } from 'react';
import { useCaller } from '../api/session';
import { ExplainedAmount } from './explained-amount';
import { useDrill } from './live-drill';

const TITLES = { subordinated: 'Subordinated', seniorized: 'Seniorized' };

/** What hedges and bids have done to the order in which IRS deposits are drawn (8G802.B.1.ii). */
export function Ranks(): ReactNode {
  const { ranks, cycles: settled } = useDrill();
  const own = useCaller().role === 'member';
  if (ranks.length === 0) return null;
  return (
    <Panel
      title={own ? 'Your deposit’s place in line' : 'Deposits’ places in line'}
      lead="A subordinated part is drawn first, and a seniorized part last."
    >
      <div className="calls">
        {ranks.map((row, index) => (
          <ExplainedAmount
            key={index}
            party={own ? undefined : row.owner}
            title={TITLES[row.rank]}
            when={`Cycle ${row.cycle}${row.cycle > settled ? ', not yet settled' : ''}`}
            row={row}
          />
        ))}
      </div>
    </Panel>
  );
}
