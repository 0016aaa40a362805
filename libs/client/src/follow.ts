import { followRun, type NumberedEntry, type RunSummary } from '@clearfall/contracts';
import { EventSourceParserStream, type EventSourceMessage } from 'eventsource-parser/stream';
import type { z } from 'zod';
import type { Client } from './client';

export type RunUpdate = { run: RunSummary } | z.input<typeof NumberedEntry>;

export const RECONNECT_PAUSE_MS = 250;

/** Ends, rather than throws, when the connection breaks. */
export async function* messagesOf(response: Response): AsyncGenerator<EventSourceMessage> {
  if (!response.body) return;
  const reader = response.body
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream())
    .getReader();
  try {
    for (;;) {
      const next = await reader.read().catch(() => undefined);
      if (!next || next.done) return;
      yield next.value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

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
  for (;;) {
    const headers = { 'last-event-id': lastId };
    const response = await client.patiently(() =>
      client.open(followRun, { params: { run }, query: { entries }, headers, signal }),
    );
    for await (const { event, id, data } of messagesOf(response)) {
      lastId = id ?? lastId;
      if (event === 'entry') yield JSON.parse(data) as RunUpdate;
      if (event !== 'run') continue;
      const summary = JSON.parse(data) as RunSummary;
      yield { run: summary };
      if (summary.status !== 'running' && summary.status !== 'open') return;
    }
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_PAUSE_MS));
  }
}
