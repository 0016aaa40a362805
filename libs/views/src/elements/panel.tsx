import { type ReactNode, useId } from 'react';

export interface PanelProps {
  title: string;
  /** A line under the title, on how to read what follows. */
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, lead, actions, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={id}>
      <header className="row spread">
        <div>
          <h2 id={id}>{title}</h2>
          {lead && <p>{lead}</p>}
        </div>
        {actions}
      </header>
      {children}
    </section>
  );
}
