// The real kafkajs client on two make-believe brokers, between which a partition's leader moves.
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import kafkajs from 'kafkajs';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { jsonLog } from '../operations/log';
import { BatchConsumer } from './batch-consumer';
import { stopFetchingBeforeRejoining } from './rejoining';
import { PRODUCER, Sender } from './sender';

type Wanted<Partition> = [{ partitions: Partition[] }];

const Cluster = createRequire(import.meta.url)('kafkajs/src/cluster');
const retry = { retries: 5, initialRetryTime: 5 };
const client = { brokers: ['unused:1'], logLevel: kafkajs.logLevel.NOTHING, retry };
const topic = 'steps';
/** By partition: its leader, the leader that the client knows of, its log and its commit. */
let leaders: number[], known: number[], logs: string[][], committed: string[];

function checkLeader(nodeId: number, partitions: { partition: number }[]) {
  if (partitions.every(({ partition }) => leaders[partition] === nodeId)) return;
  const moved = { type: 'NOT_LEADER_FOR_PARTITION', code: 6, retriable: true, message: 'Moved' };
  throw new kafkajs.KafkaJSProtocolError(moved as never);
}

const brokers = [0, 1].map((nodeId) => ({
  nodeId,
  async produce(request: {
    topicData: Wanted<{ partition: number; messages: [{ key: string }] }>;
  }) {
    const [{ partitions }] = request.topicData;
    checkLeader(nodeId, partitions);
    for (const { partition, messages } of partitions) logs[partition]!.push(messages[0].key);
    return { topics: [] };
  },
  /** The second broker holds a fetch open for longer, and each gives one message at a time. */
  async fetch(request: { topics: Wanted<{ partition: number; fetchOffset: string }> }) {
    await sleep(nodeId === 0 ? 1 : 50);
    checkLeader(nodeId, request.topics[0].partitions);
    const partitions = request.topics[0].partitions.map(({ partition, fetchOffset: offset }) => {
      const key = logs[partition]![Number(offset)];
      const highWatermark = `${logs[partition]!.length}`;
      return { partition, highWatermark, messages: key ? [{ offset, key }] : [] };
    });
    return { responses: [{ topicName: topic, partitions }] };
  },
}));

const coordinator = {
  isConnected: () => true,
  heartbeat: async () => undefined,
  leaveGroup: async () => undefined,
  joinGroup: async () => ({ generationId: 1, memberId: 'us', leaderId: 'another' }),
  async syncGroup() {
    const assignment = { version: 0, assignment: { [topic]: [0, 1] }, userData: Buffer.alloc(0) };
    return { memberAssignment: kafkajs.AssignerProtocol.MemberAssignment.encode(assignment) };
  },
  offsetFetch: async () => ({
    responses: [
      { topic, partitions: committed.map((offset, partition) => ({ partition, offset })) },
    ],
  }),
  async offsetCommit({ topics }: { topics: Wanted<{ partition: number; offset: string }> }) {
    for (const { partition, offset } of topics[0].partitions) committed[partition] = `${offset}`;
  },
};

beforeEach(() => {
  [leaders, known, logs, committed] = [
    [0, 1],
    [0, 1],
    [[], []],
    ['0', '0'],
  ];
  const nothing = async () => undefined;
  const methods = {
    connect: nothing,
    disconnect: nothing,
    addMultipleTargetTopics: nothing,
    refreshMetadataIfNecessary: nothing,
    refreshMetadata: async () => void (known = [...leaders]),
    isConnected: () => true,
    getNodeIds: () => [0, 1],
    findBroker: async ({ nodeId }: { nodeId: number }) => brokers[nodeId],
    findGroupCoordinator: async () => coordinator,
    findTopicPartitionMetadata: () => known.map((leader, partitionId) => ({ partitionId, leader })),
  };
  for (const [name, method] of Object.entries(methods))
    vi.spyOn(Cluster.prototype, name).mockImplementation(method as never);
});
afterEach(() => void vi.restoreAllMocks());

it('sends a message whose partition has moved to a broker that took the rest of its batch', async () => {
  const messages = ['k#0', 'k#1'].map((key) => ({ topic, key, headers: {}, value: Buffer.of() }));
  const keysStored = async (send: () => Promise<unknown>) => {
    [leaders, known, logs] = [
      [0, 0],
      [0, 1],
      [[], []],
    ];
    await send();
    return new Set(logs.flat()).size;
  };
  const plain = new kafkajs.Kafka(client).producer(PRODUCER);
  const ours = new Sender(client);
  await Promise.all([plain.connect(), ours.producer.connect()]);
  expect(await keysStored(() => plain.send({ topic, messages }))).toBe(1);
  expect(await keysStored(() => ours.send(messages))).toBe(2);
});

/** The first message waits its turn, as behind a slow run, while the other partition moves. */
async function handledAcrossAMove(): Promise<string[]> {
  [leaders, known, logs, committed] = [
    [0, 1],
    [0, 1],
    [[], ['first', 'second']],
    ['0', '0'],
  ];
  const consumer = new kafkajs.Kafka(client).consumer({
    groupId: 'g',
    heartbeatInterval: 1,
    maxWaitTimeInMs: 1,
  });
  const handled: string[] = [];
  const receiver: ConstructorParameters<typeof BatchConsumer>[1] = async ({ key, superseded }) => {
    if (leaders[0] === 0) {
      leaders[0] = 1;
      await vi.waitUntil(superseded, { timeout: 30_000, interval: 1 });
    }
    return !superseded() && handled.push(key) > 0;
  };
  const plan = { client, intervalMs: 60_000, patienceMs: 0 };
  const batches = new BatchConsumer(consumer, receiver, jsonLog('silent'), plan);
  await consumer.subscribe({ topic });
  await batches.run();
  await vi.waitUntil(() => handled.includes('second'), { timeout: 30_000 });
  await batches.close();
  await consumer.disconnect();
  expect(committed[1]).toBe('2');
  return handled;
}

it("commits past no unhandled message when another partition's leader moves", async () => {
  expect(await handledAcrossAMove()).toEqual(['second']);
  stopFetchingBeforeRejoining();
  expect(await handledAcrossAMove()).toEqual(['first', 'second']);
});
