import type { ReactNode } from 'react';
import { useDrill } from './live-drill';

/** Under a form, what the draft holds of its kind: as it was read, and not as it was typed. */
export function Given({ type }: { type: string }): ReactNode {
  const given = useDrill().draft?.instructions.filter((one) => one.type === type) ?? [];
  return (
    <div role="status" className="stack tight given">
      {given.map(({ id, text }) => (
        <p key={id} className="notice good">
          {text}
        </p>
      ))}
    </div>
  );
}
