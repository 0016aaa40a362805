import type { INestMicroservice } from '@nestjs/common';
import type { KafkaConfig } from 'kafkajs';
import type { Logger } from 'pino';
import { Batcher } from '../batcher';
import type { Bus, Message, Receiver } from '../bus/bus';
import type { HostSettings } from '../process/settings';
import { BatchConsumer } from './batch-consumer';
import { limitBatches } from './batch-limits';
import { clientConfig, logTo } from './client-config';
import { registerCodecs } from './codecs';
import { restIdleTimer } from './idle-timer';
import { RawKafkaServer, startMicroservice } from './nest-microservice';
import { stopFetchingBeforeRejoining } from './rejoining';
import { PRODUCER, Sender } from './sender';
import { ensureTopics } from './topics';

/** A broker's default limit, 1 MiB, is on a whole batch with its keys and headers. */
const BATCH_BYTES = 900_000;
const OVERHEAD_BYTES = 1000;
const HEARTBEAT_MS = 900;
const FETCH_WAIT_MS = 1000;

export class KafkaBus implements Bus {
  readonly maxBytes = BATCH_BYTES - OVERHEAD_BYTES;
  private readonly client: KafkaConfig;
  private readonly sender: Sender;
  private consumer: BatchConsumer | undefined;
  private microservice: INestMicroservice | undefined;
  private readonly sends = new Batcher((messages: Message[]) => this.sender.send(messages), {
    most: BATCH_BYTES,
    weigh: ({ value }) => value.length + OVERHEAD_BYTES,
  });

  constructor(
    private readonly name: string,
    private readonly settings: HostSettings,
    private readonly log: Logger,
  ) {
    registerCodecs();
    limitBatches();
    restIdleTimer();
    stopFetchingBeforeRejoining();
    this.client = { ...clientConfig(name, settings), logCreator: logTo(log) };
    // Its own, because a host may publish before it consumes, and after.
    this.sender = new Sender(this.client);
  }

  async connect(topics: string[]): Promise<void> {
    await ensureTopics(this.client, topics, this.settings);
    await this.sender.producer.connect();
  }

  async publish(messages: Message[]): Promise<void> {
    await Promise.all(messages.map((message) => this.sends.add(message)));
  }

  async consume(topics: string[], receiver: Receiver): Promise<void> {
    if (topics.length === 0) return;
    const sessionTimeout = this.settings.CLEARFALL_KAFKA_SESSION_SECONDS * 1000;
    const consumer = {
      groupId: `clearfall-${this.name}`,
      sessionTimeout,
      heartbeatInterval: HEARTBEAT_MS,
      maxWaitTimeInMs: FETCH_WAIT_MS,
      allowAutoTopicCreation: false,
      retry: { ...this.client.retry, restartOnFailure: async () => false },
    };
    const plan = {
      client: clientConfig(this.name, this.settings),
      intervalMs: sessionTimeout / 3,
      patienceMs: this.settings.CLEARFALL_STALL_SECONDS * 1000,
    };
    const options = { client: this.client, consumer, producer: PRODUCER, postfixId: '' };
    const server = new RawKafkaServer(options, (connected, dispatch) => {
      this.consumer = new BatchConsumer(connected, dispatch, this.log, plan);
      return this.consumer.run();
    });
    this.microservice = await startMicroservice(server, topics, receiver);
  }

  lastHeard(): number {
    return this.consumer?.lastHeard ?? 0;
  }

  lag(): Map<string, number> {
    return this.consumer?.lag() ?? new Map();
  }

  async close(): Promise<void> {
    await this.consumer?.close();
    await this.microservice?.close();
    await this.sender.producer.disconnect();
  }
}
