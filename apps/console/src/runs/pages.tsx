import { listRuns } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { usePages } from '../api/hooks';
import { Page } from '../shell/page';
import { Empty, Loaded } from '../shell/states';
import { Status } from '../shell/status';

export default function Runs(): ReactNode {
  const query = usePages(listRuns, {});
  return (
    <Page title="Runs">
      <Loaded query={query}>
        {(pages) => {
          const runs = pages.flatMap((page) => page.runs);
          if (runs.length === 0) return <Empty title="No runs yet" />;
          return runs.map(({ id, name, status }) => (
            <p key={id}>
              {name} <Status status={status} />
            </p>
          ));
        }}
      </Loaded>
    </Page>
  );
}
