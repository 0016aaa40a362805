import { followSweep, type SweepSummary } from '@clearfall/contracts';
import type { Client } from './client';
import { serverEvents } from './server-events';

/** A sweep's status as it changes, until it is no longer running. */
export async function* sweepProgress(
  client: Client,
  sweep: string,
  { signal }: { signal?: AbortSignal } = {},
): AsyncGenerator<SweepSummary> {
  const open = (): Promise<Response> => client.open(followSweep, { params: { sweep }, signal });
  for await (const { event, data } of serverEvents(client, open)) {
    if (event !== 'sweep') continue;
    const summary = JSON.parse(data) as SweepSummary;
    yield summary;
    if (summary.status !== 'running') return;
  }
}
