import type { ReactNode } from 'react';

/** Lets what is wider than the screen be scrolled, by keyboard too. */
export function Scrolls({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="scrolls" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
