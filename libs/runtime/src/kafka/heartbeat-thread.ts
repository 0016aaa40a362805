// kafkajs sends heartbeats only from the thread that handles messages, so one heavy step would
// get the consumer evicted and the step repeated. This thread beats whenever that one falls silent.
import { parentPort, workerData } from 'node:worker_threads';
import kafkajs, { type Cluster, type KafkaConfig } from 'kafkajs';
import { restIdleTimer } from './idle-timer';

export interface Membership {
  groupId: string;
  memberId: string;
  groupGenerationId: number;
}

/** A method of its brokers that the types of kafkajs leave out. */
interface GroupCoordinator {
  heartbeat(member: Membership): Promise<unknown>;
}

export interface HeartbeatPlan {
  client: KafkaConfig;
  intervalMs: number;
  /** After this long the main thread is taken for hung, and its partitions are let go. */
  patienceMs: number;
}

const { client, intervalMs, patienceMs } = workerData as HeartbeatPlan;
let membership: Membership | undefined;
let heard = 0;
let cluster: Cluster | undefined;

// A partition assigner is the one thing to which kafkajs hands its connections.
new kafkajs.Kafka({ ...client, logLevel: kafkajs.logLevel.NOTHING }).consumer({
  groupId: 'never-joined',
  partitionAssigners: [
    (given) => {
      cluster = given.cluster;
      return kafkajs.PartitionAssigners.roundRobin(given);
    },
  ],
});

async function beatIfSilent(): Promise<void> {
  const silence = Date.now() - heard;
  if (!cluster || !membership || silence < intervalMs || silence > patienceMs) return;
  const member = membership;
  await cluster.connect();
  const coordinator = await cluster.findGroupCoordinator({ groupId: member.groupId });
  await (coordinator as unknown as GroupCoordinator).heartbeat(member);
}

function beatForEver(): void {
  // A refused heartbeat is for the main thread to deal with, when it sends its own.
  const again = (): void => void setTimeout(beatForEver, intervalMs / 2);
  beatIfSilent().then(again, again);
}

restIdleTimer();
parentPort?.on('message', (latest: Membership | undefined) => {
  membership = latest;
  heard = Date.now();
});
beatForEver();
