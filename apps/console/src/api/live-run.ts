import { follow } from '@clearfall/client';
import { getReport, getRun, type Report, type RunSummary } from '@clearfall/contracts';
import { useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useReply } from './hooks';
import { useClient } from './session';

const POLL_MS = 5000;

const isLive = (run?: RunSummary): boolean => run?.status === 'running' || run?.status === 'open';

export const hasReport = ({ status }: RunSummary): boolean =>
  status === 'finished' || status === 'open';

/** A run's status, kept up to date by its stream. Polling covers for a stream that has failed. */
export function useRun(id: string): UseQueryResult<RunSummary> {
  const client = useClient();
  const queries = useQueryClient();
  const query = useReply(
    getRun,
    { params: { run: id } },
    { refetchInterval: ({ state }) => isLive(state.data) && POLL_MS },
  );
  const live = isLive(query.data);
  useEffect(() => {
    if (!live) return;
    const leaving = new AbortController();
    const queryKey = [getRun.id, { params: { run: id } }];
    const watch = async (): Promise<void> => {
      for await (const update of follow(client, id, { entries: false, signal: leaving.signal })) {
        if ('run' in update) queries.setQueriesData({ queryKey }, update.run);
      }
    };
    watch().catch(() =>
      leaving.signal.aborted ? undefined : queries.invalidateQueries({ queryKey }),
    );
    return () => leaving.abort();
  }, [client, queries, id, live]);
  return query;
}

/** A report changes only when its run's log grows, so each is fetched once. */
export function useReport(run: RunSummary): UseQueryResult<Report> {
  return useReply(
    getReport,
    { params: { run: run.id } },
    { version: run.entries, enabled: hasReport(run), staleTime: 'static' },
  );
}
