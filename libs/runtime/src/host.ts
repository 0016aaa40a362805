import type { Channel } from '@clearfall/contracts';
import type { Logger } from 'pino';
import type { Registry } from 'prom-client';
import type { DataSource, EntityManager, EntitySchema } from 'typeorm';
import type { z } from 'zod';
import type { Received } from './bus/bus';
import type { Letter } from './delivery/letter';
import type { Migration } from './storage/migrations';

/** A service as the runtime sees it. The same value runs on Kafka and inside `serve`. */
export interface Host {
  /** Names its consumer group, `clearfall-NAME`, and with `_` for `-` its schema. */
  name: string;
  /** The version of what it stores. Raise it when an older release could no longer read that. */
  format: number;
  migrations: Migration[];
  entities?: EntitySchema[];
  reads: Channel[];
  writes: Channel[];
  /** The names of its own settings, beside those of `HostSettings`. */
  settings?: string[];
  /** It listens on CLEARFALL_PORT itself, and serves the probes and metrics there. */
  servesHttp?: boolean;
  /** Called once its schema is up to date. Messages arrive after it returns. */
  start(context: HostContext): Duties | Promise<Duties>;
}

export interface Duties {
  /** One for each channel that the host reads. */
  subscriptions: Subscription[];
  /** Called after the last message is handled, while the database and the bus are still open. */
  stop?(): void | Promise<void>;
}

export interface HostContext {
  /** Its search path is the host's schema, so SQL needs no prefix. */
  database: DataSource;
  log: Logger;
  metrics: Registry;
  /** How many bytes of messages the host may keep the meaning of in memory. */
  cacheBytes: number;
  /**
   * Commits the work and its letters together; the letters then go out at least once, even if the
   * process dies. Inside, use only `manager`: on the embedded database anything else deadlocks.
   */
  transaction<T>(
    work: (manager: EntityManager, send: (letter: Letter) => void) => Promise<T>,
  ): Promise<T>;
  health(): Promise<Health>;
}

export interface Health {
  /** False when messages have stopped moving, which a restart may mend. */
  live: boolean;
  ready: boolean;
  problems: string[];
}

export interface Delivery {
  key: string;
  /** The message as it was sent, and that text parsed but not decoded. */
  text: string;
  json: unknown;
  /** Carries the run's id and the trace's. */
  log: Logger;
  /** Resolves once the bus has the letters. They continue this message's trace. */
  publish(letters: Letter[]): Promise<void>;
  /** A long job calls this now and then, so as not to be taken for a stuck one. */
  progressed(): void;
  /** True once the bus is going to deliver it afresh, so that a long job need not begin. */
  superseded(): boolean;
  /** Aborted when the host is stopping. If the handler then throws, the message comes again. */
  stopping: AbortSignal;
}

/**
 * A message comes at least once. Those with one key are handled in order, and others side by side.
 * If `handle` throws it is tried again: for as long as the database or the bus is away, and
 * otherwise three times, after which the message is a dead letter.
 */
export interface Subscription<Message = unknown> {
  channel: Channel;
  /** The most messages in hand at once. Default: 256. */
  concurrency?: number;
  /** Set by `rawSubscription`. */
  raw?: boolean;
  handle(message: Message, delivery: Delivery): Promise<void>;
  /** Called for a dead letter that was JSON, which may not fit the channel's schema. */
  giveUp?(cause: string, delivery: Delivery): Promise<void>;
}

export function subscription<Schema extends z.ZodType>(
  channel: Channel<Schema>,
  handlers: Omit<Subscription<z.output<Schema>>, 'channel'>,
): Subscription {
  return { channel, ...handlers };
}

export type RawRecord = Omit<Received, 'superseded'>;

/** For a topic that others write: each record as it came, neither joined, parsed nor checked. */
export function rawSubscription(
  channel: Channel,
  handlers: Pick<Subscription<RawRecord>, 'concurrency' | 'handle'>,
): Subscription {
  return { channel, raw: true, ...handlers };
}
