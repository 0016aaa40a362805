import { follow } from '@clearfall/client';
import { getReport, getRun, type Report, type RunSummary } from '@clearfall/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { useReply } from './hooks';
import { useLive } from './live';
import { useClient } from './session';

export const hasReport = ({ status }: RunSummary): boolean =>
  status === 'finished' || status === 'open';

/** A run's status, as it changes. */
export function useRun(id: string): UseQueryResult<RunSummary> {
  const client = useClient();
  return useLive(
    getRun,
    { params: { run: id } },
    {
      isLive: ({ status }) => status === 'running' || status === 'open',
      async *updates(signal) {
        for await (const update of follow(client, id, { entries: false, signal })) {
          if ('run' in update) yield update.run;
        }
      },
    },
  );
}

/** A report changes only when its run's log grows, so each is fetched once. */
export function useReport(run: RunSummary): UseQueryResult<Report> {
  return useReply(
    getReport,
    { params: { run: run.id } },
    { version: run.entries, enabled: hasReport(run), staleTime: 'static' },
  );
}
