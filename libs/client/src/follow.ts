import { followRun, type NumberedEntry, type RunSummary } from '@clearfall/contracts';
import type { z } from 'zod';
import type { Client } from './client';
import { serverEvents } from './server-events';

export type RunUpdate = { run: RunSummary } | z.input<typeof NumberedEntry>;

/**
 * A run's entries, each once and in order, and its status as it changes, until it ends. A browser's
 * own EventSource cannot send a bearer token.
 */
export async function* follow(
  client: Client,
  run: string,
  { entries = true, signal }: { entries?: boolean; signal?: AbortSignal } = {},
): AsyncGenerator<RunUpdate> {
  let lastId: string | undefined;
  const open = (): Promise<Response> => {
    const headers = { 'last-event-id': lastId };
    return client.open(followRun, { params: { run }, query: { entries }, headers, signal });
  };
  for await (const { event, id, data } of serverEvents(client, open)) {
    lastId = id ?? lastId;
    if (event === 'entry') yield JSON.parse(data) as RunUpdate;
    if (event !== 'run') continue;
    const summary = JSON.parse(data) as RunSummary;
    yield { run: summary };
    if (summary.status !== 'running' && summary.status !== 'open') return;
  }
}
