import { useSyncExternalStore } from 'react';

/** `markup` is what a reader with scripts off gets. Like paper, it cannot filter or scroll rows in. */
export type Medium = 'screen' | 'paper' | 'markup';

let printing = false;

function watchPrinting(changed: () => void): () => void {
  const note = ({ type }: Event): void => {
    printing = type === 'beforeprint';
    changed();
  };
  const events = ['beforeprint', 'afterprint'];
  for (const type of events) addEventListener(type, note);
  return () => events.forEach((type) => removeEventListener(type, note));
}

export function useMedium(): Medium {
  return useSyncExternalStore<Medium>(
    watchPrinting,
    () => (printing ? 'paper' : 'screen'),
    () => 'markup',
  );
}
