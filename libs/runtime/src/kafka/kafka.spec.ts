import kafkajs from 'kafkajs';
import RequestQueue from 'kafkajs/src/network/requestQueue/index.js';
import snappy from 'snappyjs';
import { afterEach, expect, it, vi } from 'vitest';
import { registerCodecs } from './codecs';
import { restIdleTimer } from './idle-timer';
import { Offsets } from './offsets';
import { createPartitioner } from './partitioner';

afterEach(() => void vi.useRealTimers());

it('rests the timer that kafkajs spins on an idle connection, and arms it for a queued request', () => {
  vi.useFakeTimers();
  const timersOfIdleQueue = () => {
    vi.clearAllTimers();
    new RequestQueue({}).checkPendingRequests();
    vi.advanceTimersByTime(100);
    return vi.getTimerCount();
  };
  expect(timersOfIdleQueue()).toBe(1);
  restIdleTimer();
  expect(timersOfIdleQueue()).toBe(0);
  const busy = new RequestQueue({});
  busy.pending.push({});
  busy.scheduleCheckPendingRequests();
  expect(vi.getTimerCount()).toBe(1);
});

it('commits the offset after the last of the messages finished without a gap', async () => {
  const offsets = new Offsets();
  const batch = { topic: 't', partition: 0, highWatermark: '20' };
  const [first, second, third] = ['10', '11', '12'].map((offset) => offsets.begin(batch, offset));
  const commits: string[] = [];
  const commit = () => offsets.commit(async ([moved]) => void commits.push(moved!.offset));
  for (const finish of [second!, first!, third!]) {
    finish();
    await commit();
  }
  await commit();
  expect(commits).toEqual(['12', '13']);
  expect(offsets.lag().get('t')).toBe(7);
});

it("reads snappy without Java's framing, as librdkafka sends it", async () => {
  registerCodecs();
  const text = 'haircut '.repeat(100);
  const codec = kafkajs.CompressionCodecs[kafkajs.CompressionTypes.Snappy]();
  expect(String(await codec.decompress(snappy.compress(Buffer.from(text))))).toBe(text);
});

it("deals a key's lanes round the partitions, and leaves other keys to Kafka's usual hash", () => {
  const partitionMetadata = [0, 1, 2].map((partitionId) => ({ partitionId, leader: 1 })) as never;
  const by = (create: typeof createPartitioner) => (key: string) =>
    create()({ topic: 'any', partitionMetadata, message: { key, value: '' } });
  const [ours, usual] = [by(createPartitioner), by(kafkajs.Partitioners.DefaultPartitioner)];
  const plain = ['a', 'b', 'c', 'd#', '#1'];
  expect(plain.map(ours)).toEqual(plain.map(usual));
  expect(['a#0', 'a#1', 'a#2', 'a#3'].map(ours)).toEqual(
    [0, 1, 2, 3].map((n) => (usual('a') + n) % 3),
  );
});
