import type { ReactNode } from 'react';
import { useRouteError } from 'react-router';
import { Page } from './page';
import { Failed } from './states';

/** Mostly a script that an upgrade of the server has replaced, which a reload mends. */
export function Crashed(): ReactNode {
  return (
    <Page title="This view could not be shown">
      <Failed error={useRouteError()} retry={() => location.reload()} />
    </Page>
  );
}
