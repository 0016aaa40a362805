// A message past the bus's limit travels gzipped, in parts. The receiver keeps the parts in its
// database until it has them all, so a kill or a rebalance between two of them loses nothing.
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { DataSource } from 'typeorm';
import type { Message } from '../bus/bus';
import { Unreadable } from './retries';

const PART = 'clearfall-part';
const PART_FORMAT = /^([0-9a-f]{64}) (\d{1,4})\/(\d{1,4})$/;
/** Just under the longest string that V8 can make. */
const MOST_BYTES = 500 * 2 ** 20;

const sha256 = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

export async function split(message: Message, maxBytes: number): Promise<Message[]> {
  if (message.value.length <= maxBytes) return [message];
  const packed = await promisify(gzip)(message.value, { level: 1 });
  const digest = sha256(packed);
  const count = Math.ceil(packed.length / maxBytes);
  return Array.from({ length: count }, (_, index) => ({
    ...message,
    headers: { ...message.headers, [PART]: `${digest} ${index + 1}/${count}` },
    value: packed.subarray(index * maxBytes, (index + 1) * maxBytes),
  }));
}

export class Parts {
  constructor(private readonly database: DataSource) {}

  /** The whole value, or nothing while parts of it are still to come. */
  async join(message: Message): Promise<Buffer | undefined> {
    if (message.headers[PART] === undefined) return message.value;
    const { digest, number, count } = readPart(message);
    if (number < 1 || number > count) throw new Unreadable(`Its ${PART} header is malformed.`);
    const packed = count === 1 ? message.value : await this.collect(message);
    if (!packed) return undefined;
    if (sha256(packed) !== digest) throw new Unreadable('Its parts do not match their digest.');
    try {
      return await promisify(gunzip)(packed, { maxOutputLength: MOST_BYTES });
    } catch (error) {
      throw new Unreadable(`Its parts cannot be unpacked: ${String(error)}`);
    }
  }

  /** Call only once the whole message is done with. */
  async discard(message: Message): Promise<void> {
    const { digest, count } = readPart(message);
    if (count < 2) return;
    await this.database.query('delete from parts where digest = $1', [digest]);
  }

  /** Parts are orphaned when a sender dies among them, or when the last few come twice. */
  async discardOrphans(): Promise<void> {
    await this.database.query(`delete from parts where received < now() - interval '7 days'`);
  }

  private async collect(message: Message): Promise<Buffer | undefined> {
    const { digest, number, count } = readPart(message);
    await this.database.query(
      `insert into parts (digest, number, bytes) values ($1, $2, $3)
       on conflict (digest, number) do update set bytes = excluded.bytes, received = now()`,
      [digest, number, message.value],
    );
    const rows = await this.database.query<{ bytes: Uint8Array }[]>(
      `select bytes from parts
       where digest = $1 and (select count(*) from parts where digest = $1) >= $2 order by number`,
      [digest, count],
    );
    return rows.length === 0 ? undefined : Buffer.concat(rows.map(({ bytes }) => bytes));
  }
}

function readPart({ headers }: Message): { digest: string; number: number; count: number } {
  const [, digest = '', number = 0, count = 0] = PART_FORMAT.exec(headers[PART] ?? '') ?? [];
  return { digest, number: Number(number), count: Number(count) };
}
