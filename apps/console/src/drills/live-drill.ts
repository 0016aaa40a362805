import { drillUpdates, Unreachable, type Client } from '@clearfall/client';
import { getDrill, getDrillBook, type Drill, type DrillBook } from '@clearfall/contracts';
import { keepPreviousData, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { useReply } from '../api/hooks';
import { useLive } from '../api/live';
import { useClient } from '../api/session';
import { setServerClock } from './server-clock';

const RETRY_MS = 2000;

/** A drill goes on through a restart of the server, so this waits for as long as that takes. */
async function* changesOf(client: Client, run: string, signal: AbortSignal): AsyncGenerator<Drill> {
  for (;;) {
    try {
      for await (const update of drillUpdates(client, run, { signal })) {
        if ('clock' in update) setServerClock(update.clock);
        else yield update.drill;
      }
      return;
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

export function useLiveDrill(run: string): UseQueryResult<Drill> {
  const client = useClient();
  return useLive(
    getDrill,
    { params: { run } },
    {
      isLive: ({ status }) => status !== 'ended',
      updates: (signal) => changesOf(client, run, signal),
    },
  );
}

export const DrillContext = createContext<Drill | undefined>(undefined);

export function useDrill(): Drill {
  const drill = use(DrillContext);
  if (!drill) throw new Error('This view is outside a drill.');
  return drill;
}

export function useBook(): UseQueryResult<DrillBook> {
  const { id, book } = useDrill();
  return useReply(
    getDrillBook,
    { params: { run: id } },
    { version: book, staleTime: 'static', placeholderData: keepPreviousData },
  );
}
