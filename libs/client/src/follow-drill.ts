import { followDrill, type Drill } from '@clearfall/contracts';
import type { Client } from './client';
import { serverEvents } from './server-events';

/** A drill as the caller sees it change, until it ends, and on each connection the server's time. */
export async function* drillUpdates(
  client: Client,
  run: string,
  { signal }: { signal?: AbortSignal } = {},
): AsyncGenerator<{ drill: Drill } | { clock: string }> {
  const open = (): Promise<Response> => client.open(followDrill, { params: { run }, signal });
  for await (const { event, data } of serverEvents(client, open)) {
    if (event === 'clock') yield { clock: JSON.parse(data) as string };
    if (event !== 'drill') continue;
    const drill = JSON.parse(data) as Drill;
    yield { drill };
    if (drill.status === 'ended') return;
  }
}
