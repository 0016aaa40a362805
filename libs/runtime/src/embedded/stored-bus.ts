import type { DataSource } from 'typeorm';
import { Batcher } from '../batcher';
import { type Bus, type Message, type Receiver, Unavailable } from '../bus/bus';
import { causeOf } from '../delivery/retries';
import type { Host } from '../host';
import { sqlMigration } from '../storage/migrations';
import { placeholders, ROWS_PER_INSERT } from '../storage/placeholders';

interface Stored extends Message {
  id: number;
}

interface Row {
  id: string;
  topic: string;
  key: string;
  headers: string;
  value: string;
}

/** Where the in-process bus keeps what is not yet handled. */
export const BUS_STORAGE: Host = {
  name: 'bus',
  format: 1,
  migrations: [
    sqlMigration('Messages1700000000001', [
      `create table messages (id bigint primary key,
         topic text not null, key text not null, headers text not null, value text not null)`,
    ]),
  ],
  reads: [],
  writes: [],
  start: () => ({ subscriptions: [] }),
};

/**
 * The in-process bus. Like Kafka it keeps a message until it is handled, so the hosts survive a
 * kill in the same way on both. Each topic has one reader.
 */
export class StoredBus {
  private nextId = 1;
  private readonly receivers = new Map<string, Receiver>();
  private readonly early = new Map<string, Stored[]>();
  private readonly unhandled = new Map<string, number>();
  private readonly inserts = new Batcher<Stored>((messages) => this.insert(messages), {
    most: 8 * 2 ** 20,
    weigh: ({ value }) => Math.max(value.length, (8 * 2 ** 20) / ROWS_PER_INSERT),
  });
  private readonly deletes = new Batcher<number>(
    (ids) => this.database.query(`delete from messages where id in (${ids.join()})`),
    { most: ROWS_PER_INSERT, weigh: () => 1 },
  );

  /** What is sent to any other topic, such as a dead letter, is not kept. */
  constructor(
    private readonly database: DataSource,
    private readonly readTopics: Set<string>,
  ) {}

  async recover(): Promise<void> {
    for (const row of await this.database.query<Row[]>('select * from messages order by id')) {
      const [id, headers, value] = [
        Number(row.id),
        JSON.parse(row.headers),
        Buffer.from(row.value),
      ];
      this.nextId = id + 1;
      this.arrive({ ...row, id, headers, value });
    }
  }

  connect(): Bus {
    return {
      maxBytes: Infinity,
      publish: (messages) => this.publish(messages),
      consume: async (topics, receiver) => {
        for (const topic of topics) {
          if (this.receivers.has(topic)) throw new Error(`Two hosts read ${topic}.`);
          this.receivers.set(topic, receiver);
          for (const message of this.early.get(topic) ?? []) void this.deliver(message, receiver);
          this.early.delete(topic);
        }
      },
      lastHeard: () => Date.now(),
      lag: () => this.unhandled,
      close: () => this.deletes.settled(),
    };
  }

  private async publish(messages: Message[]): Promise<void> {
    const kept = messages.filter(({ topic }) => this.readTopics.has(topic));
    try {
      await Promise.all(kept.map((message) => this.inserts.add({ ...message, id: this.nextId++ })));
    } catch (error) {
      throw new Unavailable(`The message cannot be stored: ${causeOf(error)}`);
    }
  }

  private async insert(messages: Stored[]): Promise<void> {
    const rows = messages.map(({ id, topic, key, headers, value }) => {
      return [id, topic, key, JSON.stringify(headers), value.toString()];
    });
    await this.database.query(`insert into messages values ${placeholders(rows)}`, rows.flat());
    for (const message of messages) this.arrive(message);
  }

  private arrive(message: Stored): void {
    const { topic } = message;
    this.unhandled.set(topic, (this.unhandled.get(topic) ?? 0) + 1);
    const receiver = this.receivers.get(topic);
    if (receiver) void this.deliver(message, receiver);
    else if (!this.early.get(topic)?.push(message)) this.early.set(topic, [message]);
  }

  private async deliver(message: Stored, receiver: Receiver): Promise<void> {
    if (!(await receiver({ ...message, superseded: () => false }))) return;
    this.unhandled.set(message.topic, (this.unhandled.get(message.topic) ?? 1) - 1);
    // A message that stays is delivered again at the next start, which does no harm.
    await this.deletes.add(message.id).catch(() => undefined);
  }
}
