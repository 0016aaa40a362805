import { sweepProgress } from '@clearfall/client';
import { getSweep, type SweepSummary } from '@clearfall/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { useLive } from '../api/live';
import { useClient } from '../api/session';

export function useSweep(id: string): UseQueryResult<SweepSummary> {
  const client = useClient();
  return useLive(
    getSweep,
    { params: { sweep: id } },
    {
      isLive: ({ status }) => status === 'running',
      updates: (signal) => sweepProgress(client, id, { signal }),
    },
  );
}
