import { feedBook, listBookVersions, submitRun, type BookVersion } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { counted, day } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { createSearchParams, Link, useParams, useSearchParams } from 'react-router';
import { usePages } from '../api/hooks';
import { useMay } from '../api/session';
import { More } from '../shell/more';
import { Page } from '../shell/page';
import { Empty, Loaded } from '../shell/states';
import { When } from '../shell/status';
import { everyFewSeconds } from './book-list';
import { BookPositions } from './book-positions';

function Version({ shown, ...made }: BookVersion & { shown: boolean }): ReactNode {
  const { version, date, kind, positions, prices, source, receivedAt } = made;
  const held =
    kind === 'prices'
      ? counted(prices, 'price')
      : `${kind === 'update' ? 'Update' : 'Snapshot'} of ${counted(positions, 'position')}`;
  return (
    <li>
      <Link to={`?version=${version}`} aria-current={shown} preventScrollReset>
        <strong>
          Version {version} · {day(date)}
        </strong>{' '}
        <span>{held}</span> <span>{source}</span>{' '}
        <span>
          <When at={receivedAt} />
        </span>
      </Link>
    </li>
  );
}

export function BookPage(): ReactNode {
  const { book = '' } = useParams();
  const asked = Number(useSearchParams()[0].get('version')) || undefined;
  const query = usePages(
    listBookVersions,
    { params: { book }, query: { limit: 10 } },
    everyFewSeconds,
  );
  const versions = query.data?.flatMap((page) => page.versions) ?? [];
  const version = asked ?? versions[0]?.version;
  const [maySend, mayRun] = [useMay(feedBook), useMay(submitRun) && versions.length > 0];
  const withBook = (path: string): string => `${path}?${createSearchParams({ book })}`;
  const actions = (
    <>
      <Link className="button" to={withBook('/feeds/rejected')}>
        Rejected records
      </Link>
      {maySend && (
        <Link className="button" to={withBook('/feeds/send')}>
          Send a file
        </Link>
      )}
      {mayRun && (
        <Link className="button primary" to={withBook('/runs/new')}>
          Start a run
        </Link>
      )}
    </>
  );
  return (
    <Page title={book} parent={{ to: '/feeds', title: 'Feeds' }} actions={actions}>
      <Loaded query={query}>
        {() =>
          version === undefined ? (
            <Empty title="No version yet">A book needs one whole snapshot of positions.</Empty>
          ) : (
            <div className="with-side">
              <BookPositions book={book} version={version} />
              <Panel title="Versions">
                <ul className="cards versions">
                  {versions.map((made) => (
                    <Version key={made.version} {...made} shown={made.version === version} />
                  ))}
                </ul>
                <More query={query} />
              </Panel>
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
