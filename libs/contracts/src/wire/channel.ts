import * as z from 'zod';

/** A topic, and the JSON that travels on it. */
export interface Channel<Message extends z.ZodType = z.ZodType> {
  topic: string;
  description: string;
  message: Message;
}

/** The key of every message about a run, so that they keep their order. */
export const RunId = z.string().regex(/^[\w-]{1,64}$/);

export const DeadLetter = z.object({
  topic: z.string(),
  key: z.string(),
  consumer: z.string().describe('The service that gave up on it.'),
  cause: z.string(),
  at: z.iso.datetime(),
  bytes: z.int().describe('The length of the whole message.'),
  head: z.base64().describe('Its first 64 KiB.'),
});
export type DeadLetter = z.output<typeof DeadLetter>;
