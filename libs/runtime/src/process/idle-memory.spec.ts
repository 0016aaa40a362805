import { Session } from 'node:inspector/promises';
import { getHeapStatistics } from 'node:v8';
import { afterEach, expect, it, vi } from 'vitest';
import { giveBackMemoryWhenIdle } from './idle-memory';

const MIB = 2 ** 20;
const heapUsed = () => getHeapStatistics().used_heap_size;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it('collects what a load left, once the process is quiet and not before', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  const load = { idle: 0, active: 1, utilization: 1 };
  vi.spyOn(performance, 'eventLoopUtilization').mockReturnValue(load);
  const asked = vi.spyOn(Session.prototype, 'post');
  giveBackMemoryWhenIdle();
  const held = Array.from({ length: 64 }, () => new Array(MIB / 8).fill(0.5));
  const loaded = heapUsed();
  held.length = 0;

  await vi.advanceTimersToNextTimerAsync();
  expect(asked).not.toHaveBeenCalled();

  load.utilization = 0;
  await vi.advanceTimersToNextTimerAsync();
  expect(asked).toHaveBeenCalledOnce();
  await vi.waitFor(() => expect(loaded - heapUsed()).toBeGreaterThan(48 * MIB), 10_000);
});
