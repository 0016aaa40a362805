import { Session } from 'node:inspector/promises';
import { afterEach, expect, it, vi } from 'vitest';
import { giveBackMemoryWhenIdle } from './idle-memory';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it('collects once after each load, when the process is quiet and not before', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  const load = { idle: 0, active: 1, utilization: 1 };
  vi.spyOn(performance, 'eventLoopUtilization').mockReturnValue(load);
  const asked = vi.spyOn(Session.prototype, 'post');
  const collectionsAfterAPeriod = async () => {
    await vi.advanceTimersToNextTimerAsync();
    await Promise.all(asked.mock.results.map(({ value }) => value));
    await new Promise(setImmediate);
    return asked.mock.calls.length;
  };
  // V8 also collects when it chooses, so the heap's size is stated.
  let heapBytes = 100 * 2 ** 20;
  giveBackMemoryWhenIdle(() => heapBytes);
  const garbage = new WeakRef({});

  expect(await collectionsAfterAPeriod()).toBe(0);
  load.utilization = 0;
  expect(await collectionsAfterAPeriod()).toBe(1);
  expect(garbage.deref()).toBeUndefined();
  expect(await collectionsAfterAPeriod()).toBe(1);
  heapBytes *= 2;
  expect(await collectionsAfterAPeriod()).toBe(2);
});
