import type { Route } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMay } from '../api/session';
import { Page } from './page';
import { Empty } from './states';

/** For a view whose address has been shared with someone who may not use it. */
export function Only({ route, children }: { route: Route; children: ReactNode }): ReactNode {
  if (useMay(route)) return children;
  return (
    <Page title="Not for this token">
      <Empty title="Your token does not open this view">
        Ask an operator for another, or <Link to="/">go to the start</Link>.
      </Empty>
    </Page>
  );
}
