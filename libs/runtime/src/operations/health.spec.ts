import { afterEach, expect, it, vi } from 'vitest';
import { checkHealth } from './health';

afterEach(() => void vi.restoreAllMocks());

function healthWith({
  joined = true,
  silence = 0,
  stalled = 0,
  database = true,
  stopping = false,
}) {
  vi.spyOn(process, 'uptime').mockReturnValue(silence);
  const platform = {
    bus: { lastHeard: () => (joined ? Date.now() - silence * 1000 : 0) },
    database: { query: async () => database || Promise.reject(new Error('refused')) },
    stallSeconds: 120,
  };
  const inboxes = new Map([['topic', { stalledFor: () => stalled * 1000 }]]);
  const signal = stopping ? AbortSignal.abort() : new AbortController().signal;
  return checkHealth(platform as never, inboxes, signal);
}

it.each([
  ['has nothing to do', {}, true, true],
  ['has a slow message in hand', { stalled: 60 }, true, true],
  ['has not heard from the broker lately', { silence: 30 }, true, false],
  ['has yet to join its group', { joined: false }, true, false],
  ['has never joined it', { joined: false, silence: 121 }, false, false],
  ['has lost its database', { database: false }, true, false],
  ['is stopping', { stopping: true }, true, false],
  ['has a consumer that stopped without an error', { silence: 121 }, false, false],
  ['has messages in hand that do not move', { stalled: 121 }, false, false],
])('a host that %s', async (_, state, live, ready) => {
  const health = await healthWith(state);
  expect(health).toMatchObject({ live, ready });
  expect(health.problems).toHaveLength(ready ? 0 : 1);
});
