import { followSweep, type SweepSummary } from '@clearfall/contracts';
import type { Client } from './client';
import { messagesOf, RECONNECT_PAUSE_MS } from './follow';

/** A sweep's status as it changes, until it is no longer running. */
export async function* sweepProgress(
  client: Client,
  sweep: string,
  { signal }: { signal?: AbortSignal } = {},
): AsyncGenerator<SweepSummary> {
  for (;;) {
    const response = await client.patiently(() =>
      client.open(followSweep, { params: { sweep }, signal }),
    );
    for await (const { event, data } of messagesOf(response)) {
      if (event !== 'sweep') continue;
      const summary = JSON.parse(data) as SweepSummary;
      yield summary;
      if (summary.status !== 'running') return;
    }
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_PAUSE_MS));
  }
}
