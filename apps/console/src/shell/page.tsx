import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface Props {
  title: string;
  /** The view above this one. */
  parent?: { to: string; title: string };
  /** One line under the title. */
  summary?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A view's heading, which also names the browser's tab. */
export function Page({ title, parent, summary, actions, children }: Props): ReactNode {
  return (
    <>
      <title>{`${title} · Clearfall`}</title>
      <div className="page-head">
        <div>
          {parent && (
            <Link className="parent" to={parent.to}>
              {parent.title}
            </Link>
          )}
          <h1>{title}</h1>
          {summary && <div className="summary">{summary}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      <div className="stack">{children}</div>
    </>
  );
}
