import { DEAD_LETTERS } from '@clearfall/contracts';
import type { Logger } from 'pino';
import type { Bus, Received } from '../bus/bus';
import type { Delivery, Subscription } from '../host';
import type { DeliveryMetrics } from '../operations/metrics';
import type { MessageSpan, Tracing } from '../operations/tracing';
import { Lanes } from './lanes';
import { letter, type Trace } from './letter';
import type { Parts } from './parts';
import { post } from './post';
import { causeOf, Unreadable, withRetries } from './retries';

const DEFAULT_CONCURRENCY = 256;
const DEAD_LETTER_HEAD_BYTES = 64 * 1024;
const LONGEST_CAUSE = 2000;

export interface InboxSetting {
  name: string;
  bus: Bus;
  parts: Parts;
  log: Logger;
  metrics: DeliveryMetrics;
  tracing: Tracing;
  stopping: AbortSignal;
}

/** Takes one subscription's messages from raw bytes to handled, or to a dead letter. */
export class Inbox {
  private readonly lanes: Lanes;
  private inHand = 0;
  private lastProgress = 0;

  constructor(
    private readonly subscription: Subscription,
    private readonly host: InboxSetting,
  ) {
    this.lanes = new Lanes(subscription.concurrency ?? DEFAULT_CONCURRENCY);
  }

  async receive(message: Received): Promise<boolean> {
    if (this.inHand++ === 0) this.lastProgress = Date.now();
    const done = await this.lanes.run(message.key, () => this.settle(message));
    this.inHand--;
    this.lastProgress = Date.now();
    return done;
  }

  /** For how many milliseconds messages have been in hand with none getting on. */
  stalledFor(): number {
    return this.inHand === 0 ? 0 : Date.now() - this.lastProgress;
  }

  idle(): Promise<void> {
    return this.lanes.idle();
  }

  private async settle(message: Received): Promise<boolean> {
    const { stopping, tracing, metrics, parts } = this.host;
    if (stopping.aborted || message.superseded()) return false;
    const span = tracing.begin(message);
    const log = this.host.log.child({ run: message.key, trace: span.traceId });
    const stopTimer = metrics.stepSeconds.startTimer({ topic: message.topic });
    const persist = <T>(work: () => Promise<T>): Promise<T> => this.persist(work, message, log);
    let delivery: Delivery | undefined;
    try {
      if (this.subscription.raw) {
        const unread = { ...this.means(message, span, log), text: '', json: undefined };
        await persist(() => this.subscription.handle(message, unread));
        return true;
      }
      if (message.refused) throw new Unreadable(`It is lost: ${message.refused}.`);
      const value = await persist(() => parts.join(message));
      if (!value) return true;
      const opened = (delivery = this.open(message, value, span, log));
      const decoded = this.decode(opened.json);
      await persist(() => this.subscription.handle(decoded, opened));
      log.debug({ topic: message.topic }, 'Handled a message');
    } catch (error) {
      if (stopping.aborted) return false;
      span.fail(causeOf(error));
      if (!(await this.bury(message, error, { log, trace: span.trace }, delivery))) return false;
    } finally {
      stopTimer();
      span.end();
    }
    // Parts that stay are orphans, and are cleared in time.
    await persist(() => parts.discard(message)).catch(() => undefined);
    return true;
  }

  private open(message: Received, value: Buffer, span: MessageSpan, log: Logger): Delivery {
    let text: string;
    let json: unknown;
    try {
      text = new TextDecoder('utf-8', { fatal: true }).decode(value);
      json = JSON.parse(text);
    } catch {
      throw new Unreadable('It is not JSON in UTF-8.');
    }
    return { ...this.means(message, span, log), text, json };
  }

  private means(
    message: Received,
    span: MessageSpan,
    log: Logger,
  ): Omit<Delivery, 'text' | 'json'> {
    return {
      key: message.key,
      log,
      stopping: this.host.stopping,
      superseded: message.superseded,
      publish: (letters) => post(this.host.bus, letters, span.trace),
      progressed: () => void (this.lastProgress = Date.now()),
    };
  }

  private decode(json: unknown): unknown {
    const { data, error } = this.subscription.channel.message.safeParse(json);
    if (!error) return data;
    const issues = error.issues
      .slice(0, 3)
      .map(({ path, message }) => `${path.join('.') || 'the message'}: ${message}`);
    throw new Unreadable(`It does not fit the contract. ${issues.join('; ')}`);
  }

  /** Resolves to false if the host stops before the dead letter is safe. */
  private async bury(
    message: Received,
    error: unknown,
    { log, trace }: { log: Logger; trace: Trace },
    delivery?: Delivery,
  ): Promise<boolean> {
    const { name, bus, metrics, stopping } = this.host;
    const { topic, key } = message;
    const cause = causeOf(error).slice(0, LONGEST_CAUSE);
    const value = delivery ? Buffer.from(delivery.text) : message.value;
    const head = value.subarray(0, DEAD_LETTER_HEAD_BYTES).toString('base64');
    const at = new Date().toISOString();
    const dead = { topic, key, consumer: name, cause, at, bytes: value.length, head };
    const stack =
      error instanceof Error && !(error instanceof Unreadable) ? error.stack : undefined;
    log.error({ topic, cause, stack }, 'Dead letter');
    try {
      const letters = [letter(DEAD_LETTERS, key, dead, trace)];
      await this.persist(() => post(bus, letters), message, log);
      metrics.deadLetters.inc({ topic });
      if (delivery) {
        await this.persist(async () => this.subscription.giveUp?.(cause, delivery), message, log);
      }
    } catch (failure) {
      if (stopping.aborted) return false;
      log.error({ topic, cause: causeOf(failure) }, 'The failure could not be reported');
    }
    return true;
  }

  private persist<T>(work: () => Promise<T>, { topic }: Received, log: Logger): Promise<T> {
    return withRetries(work, this.host.stopping, (error) => {
      this.host.metrics.retries.inc({ topic });
      log.warn({ topic, cause: causeOf(error) }, 'Trying again');
    });
  }
}
