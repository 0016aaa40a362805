// The file's script. It replaces the markup with the same views, which can now sort, filter and open.
import { type Place, placeFromQuery, placeToQuery } from '@clearfall/views';
import { type ReactNode, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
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
  const root = createRoot(document.getElementById('report') as HTMLElement);
  flushSync(() => root.render(<LivePage subject={subject} />));
  // The browser will have jumped to the party's statement, which only the markup had.
  if (placeFromQuery(location.hash.slice(1)).party) scrollTo(0, 0);
});
