import type { ReactNode } from 'react';

export interface Stat {
  label: string;
  value: ReactNode;
  note?: ReactNode;
  alarming?: boolean;
}

/** A row of headline figures. */
export function Stats({ stats }: { stats: readonly Stat[] }): ReactNode {
  return (
    <dl className="stats">
      {stats.map(({ label, value, note, alarming }) => (
        <div key={label} className={alarming ? 'danger' : undefined}>
          <dt>{label}</dt>
          <dd>{value}</dd>
          {note && <dd>{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
