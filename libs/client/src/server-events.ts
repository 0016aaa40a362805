import { EventSourceParserStream, type EventSourceMessage } from 'eventsource-parser/stream';
import type { Client } from './client';

const RECONNECT_PAUSE_MS = 250;

/** Ends, rather than throws, when the connection breaks. */
async function* messagesOf(response: Response): AsyncGenerator<EventSourceMessage> {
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

/** A stream's events, over as many connections as it takes, until the caller stops reading. */
export async function* serverEvents(
  client: Client,
  open: () => Promise<Response>,
): AsyncGenerator<EventSourceMessage> {
  for (;;) {
    yield* messagesOf(await client.patiently(open));
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_PAUSE_MS));
  }
}
