import type { ReactNode } from 'react';

export function Notes({ notes }: { notes: readonly string[] }): ReactNode {
  return (
    <ul className="notes">
      {notes.map((note, index) => (
        <li key={index}>{note}</li>
      ))}
    </ul>
  );
}
