import type { Logger } from 'pino';
import type { DataSource, EntityManager } from 'typeorm';
import type { Bus } from '../bus/bus';
import type { Letter } from './letter';
import { post } from './post';
import { causeOf } from './retries';

interface Stored {
  id: string;
  letter: Letter;
}

interface Row extends Omit<Letter, 'trace'> {
  id: string;
  trace: string;
}

/** For letters that answer no message, so that no redelivery would send them again. */
export class Outbox {
  private readonly sending = new Map<string, Promise<void>>();

  constructor(
    private readonly database: DataSource,
    private readonly bus: Bus,
    private readonly log: Logger,
  ) {}

  async transaction<T>(
    work: (manager: EntityManager, send: (letter: Letter) => void) => Promise<T>,
  ): Promise<T> {
    const stored: Stored[] = [];
    const result = await this.database.transaction(async (manager) => {
      const letters: Letter[] = [];
      const value = await work(manager, (letter) => letters.push(letter));
      for (const letter of letters) {
        const [{ id }] = await manager.query<[{ id: string }]>(
          'insert into outbox (topic, key, text, trace) values ($1, $2, $3, $4) returning id',
          [letter.topic, letter.key, letter.text, JSON.stringify(letter.trace ?? {})],
        );
        stored.push({ id, letter });
      }
      return value;
    });
    // The caller need not wait for the bus: what does not go out now, `sendLeftovers` sends.
    if (stored.length > 0) void this.send(stored);
    return result;
  }

  /** Sends what a dead process or an outage has left for at least that many seconds. */
  async sendLeftovers(seconds: number): Promise<void> {
    for (;;) {
      const [row] = await this.database.query<Row[]>(
        `select id, topic, key, text, trace from outbox
         where written <= now() - make_interval(secs => $1) and id <> all(string_to_array($2, ',')::bigint[])
         order by id limit 1`,
        [seconds, [...this.sending.keys()].join()],
      );
      if (!row) return;
      await this.deliver([{ id: row.id, letter: { ...row, trace: JSON.parse(row.trace) } }]);
    }
  }

  async settled(): Promise<void> {
    await Promise.all(this.sending.values());
  }

  private async send(stored: Stored[]): Promise<void> {
    const sent = this.deliver(stored).catch((error: unknown) => {
      this.log.warn({ cause: causeOf(error) }, 'Letters wait in the outbox');
    });
    for (const { id } of stored) this.sending.set(id, sent);
    await sent;
    for (const { id } of stored) this.sending.delete(id);
  }

  private async deliver(stored: Stored[]): Promise<void> {
    const letters = stored.map(({ letter }) => letter);
    await post(this.bus, letters);
    await this.database.query(
      `delete from outbox where id = any(string_to_array($1, ',')::bigint[])`,
      [stored.map(({ id }) => id).join()],
    );
  }
}
