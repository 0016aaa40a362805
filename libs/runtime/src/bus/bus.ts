export interface Message {
  topic: string;
  key: string;
  headers: Record<string, string>;
  value: Buffer;
}

export interface Received extends Message {
  /** The producer's or the broker's timestamp, in milliseconds since 1970, if the bus has one. */
  sentAt?: number;
  /** Set if it only stands for messages that are past a limit of the bus, and says which. */
  refused?: string;
  /** True once the bus is going to deliver it afresh, here or to another replica. */
  superseded(): boolean;
}

/** Resolves to whether the message is done with. If not, it comes again. Never rejects. */
export type Receiver = (message: Received) => Promise<boolean>;

/** One host's connection to a durable bus that delivers at least once, in order for each key. */
export interface Bus {
  /** The largest value that one message may carry. */
  readonly maxBytes: number;
  /** Rejects with `Unavailable` if the bus may not have the messages. */
  publish(messages: Message[]): Promise<void>;
  consume(topics: string[], receiver: Receiver): Promise<void>;
  /** When the consumer last heard from the bus, in milliseconds since 1970, or 0 if never. */
  lastHeard(): number;
  /** How many messages of each topic wait for this consumer or are in its hands. */
  lag(): Map<string, number>;
  /** Records what is done with, and disconnects. */
  close(): Promise<void>;
}

/** Something that the host depends on is away, and the same work can succeed later. */
export class Unavailable extends Error {
  override readonly name = 'Unavailable';
}
