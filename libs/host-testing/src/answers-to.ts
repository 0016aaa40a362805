import { type Host, type HostContext, jsonLog, type Letter } from '@clearfall/runtime';
import { Registry } from 'prom-client';

/** A journal that is empty, and takes any one row. */
async function query(sql: string, [run, sequence]: unknown[]): Promise<unknown[]> {
  return sql.startsWith('insert') ? [{ run, sequence }] : [];
}

/** What a journaling host sends in answer to a run's first message, with no bus or database. */
export async function answersTo(
  host: Host,
  { topic, key, text }: Letter,
): Promise<{ topic: string; message: unknown }[]> {
  const log = jsonLog('silent');
  const context = { database: { query }, log, metrics: new Registry(), cacheBytes: 2 ** 20 };
  const { subscriptions } = await host.start(context as unknown as HostContext);
  const subscription = subscriptions.find(({ channel }) => channel.topic === topic);
  if (!subscription) throw new Error(`${host.name} does not read ${topic}.`);
  const json: unknown = JSON.parse(text);
  const sent: Letter[] = [];
  await subscription.handle(subscription.channel.message.parse(json), {
    key,
    text,
    json,
    log,
    publish: async (letters) => void sent.push(...letters),
    progressed: () => undefined,
    superseded: () => false,
    stopping: new AbortController().signal,
  });
  return sent.map((letter) => {
    const channel = host.writes.find((each) => each.topic === letter.topic);
    if (!channel) throw new Error(`${host.name} does not declare that it writes ${letter.topic}.`);
    return { topic: letter.topic, message: channel.message.parse(JSON.parse(letter.text)) };
  });
}
