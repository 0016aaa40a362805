import type { Channel } from '@clearfall/contracts';
import * as z from 'zod';

/** W3C trace context, as HTTP and Kafka headers carry it. */
export interface Trace {
  traceparent?: string;
  tracestate?: string;
}

/** A message to send, of any size. */
export interface Letter {
  topic: string;
  key: string;
  text: string;
  trace?: Trace;
}

export function letter<Schema extends z.ZodType>(
  channel: Channel<Schema>,
  key: string,
  message: z.output<Schema>,
  trace?: Trace,
): Letter {
  const text = JSON.stringify(z.encode(channel.message, message));
  return { topic: channel.topic, key, text, trace };
}
