import { Panel } from '@clearfall/views';
import { counted, grouped } from '@clearfall/wording';
import type { ReactNode } from 'react';

interface Props {
  done: number;
  of: number;
  noun: string;
  /** Said after the count. */
  more?: string;
}

export function Progress({ done, of, noun, more }: Props): ReactNode {
  return (
    <Panel
      title="Running"
      lead="It goes on if you leave. The report appears here when it is ready."
    >
      <progress aria-label="Progress" value={done} max={Math.max(1, of)} />
      <p className="amount">
        {grouped(done)} of {counted(of, noun)} done
        {more && <span className="muted"> · {more}</span>}
      </p>
    </Panel>
  );
}
