import { Amount } from '@clearfall/views';
import type { ReactNode } from 'react';

interface Props {
  /** Left out where every line is the reader's own. */
  party: string | undefined;
  title: string;
  when: string | undefined;
  row: { amount: string; clause: string; arithmetic: string };
}

/** A line that opens into its clause and arithmetic. */
export function ExplainedAmount({ party, title, when, row }: Props): ReactNode {
  return (
    <details className="call">
      <summary>
        <span>
          {party !== undefined && <strong>{party} </strong>}
          {title}
        </span>
        <span className="due">{when}</span>
        <Amount value={row.amount} />
      </summary>
      <p>
        Rule {row.clause}: {row.arithmetic}
      </p>
    </details>
  );
}
