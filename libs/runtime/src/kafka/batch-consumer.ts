import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Consumer, EachBatchPayload, KafkaMessage } from 'kafkajs';
import type { Logger } from 'pino';
import type { Receiver } from '../bus/bus';
import { causeOf } from '../delivery/retries';
import { REFUSED_HEADER } from './batch-limits';
import type { HeartbeatPlan } from './heartbeat-thread';
import { Offsets } from './offsets';

const COMMIT_MS = 500;
const RESTART_MS = 500;
const MOST_IN_HAND = { messages: 2000, bytes: 64 * 2 ** 20 };
const LONGEST_KEY = 256;

/**
 * Hands messages on without waiting for them, so that a slow run never holds up its partition,
 * and commits each offset only when everything before it is done with.
 */
export class BatchConsumer {
  lastHeard = 0;
  private offsets = new Offsets();
  private readonly inHand = { messages: 0, bytes: 0 };
  private readonly standIn: Worker;
  private standInKnowsUs = false;
  private closing = false;
  private committing: Promise<void> | undefined;
  private readonly commits = setInterval(() => void this.commit(), COMMIT_MS);

  constructor(
    private readonly consumer: Consumer,
    private readonly receiver: Receiver,
    private readonly log: Logger,
    plan: HeartbeatPlan,
  ) {
    this.standIn = new Worker(new URL('heartbeat.cjs', import.meta.url), { workerData: plan });
    this.standIn.on('error', (error) =>
      log.error({ cause: causeOf(error) }, 'No heartbeat thread'),
    );
    const { GROUP_JOIN, HEARTBEAT, CRASH } = consumer.events;
    consumer.on(GROUP_JOIN, ({ payload }) => {
      this.forgetGroup();
      this.lastHeard = Date.now();
      log.info({ partitions: payload.memberAssignment }, 'Joined the consumer group');
    });
    consumer.on(HEARTBEAT, ({ payload }) => {
      this.lastHeard = Date.now();
      this.standIn.postMessage(payload);
      this.standInKnowsUs = true;
    });
    // Left to itself, kafkajs restarts after some errors and silently stays down after others.
    consumer.on(CRASH, () => {
      this.forgetGroup();
      setTimeout(() => void (this.closing || this.run()), RESTART_MS);
    });
  }

  run(): Promise<void> {
    return this.consumer.run({ autoCommit: false, eachBatch: (batch) => this.takeBatch(batch) });
  }

  lag(): Map<string, number> {
    return this.offsets.lag();
  }

  async close(): Promise<void> {
    this.closing = true;
    clearInterval(this.commits);
    await this.committing;
    await this.commit();
    await this.standIn.terminate();
  }

  /** After joining, the consumer reads again from the committed offsets. */
  private forgetGroup(): void {
    this.offsets = new Offsets();
    this.standInKnowsUs = false;
    this.standIn.postMessage(undefined);
  }

  private async takeBatch({ batch, heartbeat }: EachBatchPayload): Promise<void> {
    const { offsets, inHand } = this;
    for (const record of batch.messages) {
      const finish = offsets.begin(batch, record.offset);
      while (!this.closing && (!this.standInKnowsUs || this.isFull())) {
        await heartbeat();
        await sleep(10);
      }
      const value = record.value ?? Buffer.alloc(0);
      const key = record.key?.toString().slice(0, LONGEST_KEY) ?? '';
      const superseded = (): boolean => offsets !== this.offsets;
      inHand.messages++;
      inHand.bytes += value.length;
      const message = { topic: batch.topic, key, value, headers: headersOf(record), superseded };
      const refused = REFUSED_HEADER in message.headers ? String(value) : undefined;
      void this.receiver({ ...message, refused, sentAt: Number(record.timestamp) }).then((done) => {
        inHand.messages--;
        inHand.bytes -= value.length;
        if (done) finish();
      });
    }
  }

  private isFull(): boolean {
    const { messages, bytes } = this.inHand;
    return messages >= MOST_IN_HAND.messages || bytes >= MOST_IN_HAND.bytes;
  }

  private commit(): Promise<void> {
    return (this.committing ??= this.offsets
      .commit((offsets) => this.consumer.commitOffsets(offsets))
      .catch((error: unknown) => this.log.debug({ cause: causeOf(error) }, 'Offsets not committed'))
      .finally(() => (this.committing = undefined)));
  }
}

function headersOf({ headers = {} }: KafkaMessage): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}
