// The file's script. It replaces the markup with the same views, which can now sort, filter and open.
import { type Place, placeFromQuery, placeToQuery } from '@clearfall/views';
import { type ReactNode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { Page } from './page';
import type { Subject } from './subject';
import { unpack, unpackedBytes } from './unpack';

const data = document.getElementById('data') as HTMLElement;

function watchFragment(changed: () => void): () => void {
  addEventListener('hashchange', changed);
  return () => removeEventListener('hashchange', changed);
}

/** Setting `location.hash` to nothing would scroll to the top. */
function go(place: Place): void {
  history.pushState(null, '', `#${placeToQuery(place)}`);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

async function saveJson(): Promise<void> {
  const href = URL.createObjectURL(await new Response(unpackedBytes(data.textContent)).blob());
  Object.assign(document.createElement('a'), { href, download: 'report.json' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const actions = (
  <div className="row">
    <button type="button" onClick={saveJson}>
      Save as JSON
    </button>
    <button type="button" onClick={() => print()}>
      Print
    </button>
  </div>
);

function LivePage({ subject }: { subject: Subject }): ReactNode {
  const fragment = useSyncExternalStore(watchFragment, () => location.hash.slice(1));
  return (
    <Page
      subject={subject}
      version={data.dataset.version ?? ''}
      place={placeFromQuery(fragment)}
      onPlace={go}
      actions={actions}
    />
  );
}

void unpack(data.textContent).then((subject) => {
  // The browser may have jumped to a statement that only the markup has.
  if (location.hash) scrollTo(0, 0);
  createRoot(document.getElementById('report') as HTMLElement).render(
    <LivePage subject={subject} />,
  );
});
