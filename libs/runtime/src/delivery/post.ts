import type { Bus, Message } from '../bus/bus';
import type { Letter, Trace } from './letter';
import { split } from './parts';

/** Hands letters to the bus, in parts where they are too large for it. */
export async function post(bus: Bus, letters: Letter[], inherited?: Trace): Promise<void> {
  const messages: Message[] = [];
  for (const { topic, key, text, trace = inherited } of letters) {
    const headers: Message['headers'] = {};
    if (trace?.traceparent) headers.traceparent = trace.traceparent;
    if (trace?.tracestate) headers.tracestate = trace.tracestate;
    messages.push(
      ...(await split({ topic, key, headers, value: Buffer.from(text) }, bus.maxBytes)),
    );
  }
  await bus.publish(messages);
}
