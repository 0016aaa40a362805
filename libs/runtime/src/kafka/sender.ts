import { setTimeout as sleep } from 'node:timers/promises';
import kafkajs, { type KafkaConfig, type Producer } from 'kafkajs';
import { type Message, Unavailable } from '../bus/bus';
import { causeOf } from '../delivery/retries';
import { createPartitioner } from './partitioner';

export const PRODUCER = { allowAutoTopicCreation: false, createPartitioner };

const TRIES = 3;
const PAUSE_MS = 100;

/**
 * kafkajs's own retry leaves out the brokers that have answered. If a partition has moved to one of
 * those, its messages are dropped and the send succeeds. So each try here sends the whole batch.
 */
export class Sender {
  readonly producer: Producer;

  constructor(client: KafkaConfig) {
    this.producer = new kafkajs.Kafka(client).producer({ ...PRODUCER, retry: { retries: 0 } });
  }

  async send(messages: Message[]): Promise<void> {
    const topicMessages = [...new Set(messages.map(({ topic }) => topic))].map((topic) => ({
      topic,
      messages: messages.filter((message) => message.topic === topic),
    }));
    for (let tries = 1; ; tries++) {
      try {
        await this.producer.sendBatch({ topicMessages, acks: -1 });
        return;
      } catch (error) {
        if (tries === TRIES) throw new Unavailable(`Kafka: ${causeOf(error)}`);
        await sleep(PAUSE_MS);
      }
    }
  }
}
