import type { ReactNode } from 'react';

/** A panel for what is seldom needed. */
export function Folded({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="panel folded">
      <summary>{title}</summary>
      {children}
    </details>
  );
}
