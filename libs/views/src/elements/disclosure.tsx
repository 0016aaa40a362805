import { type ReactNode, useState } from 'react';
import { useMedium } from '../medium';

/** Its content is drawn once it is opened, except in markup, where no script could do that. */
export function Disclosure({
  summary,
  children,
}: {
  summary: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const drawn = useMedium() === 'markup' || open;
  return (
    <details className="disclosure" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {drawn && <div className="stack tight">{children}</div>}
    </details>
  );
}
