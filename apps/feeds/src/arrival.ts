import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { FeedLabels, type FeedOrder } from '@clearfall/contracts';
import type { FeedRecord } from '@clearfall/feeds';
import { ReadSettings } from '@clearfall/input';
import type { RawRecord } from '@clearfall/runtime';

/** A record from either way in. */
export interface Arrival extends FeedRecord {
  source: string;
  /** The same when the same bytes are sent again with the same labels. */
  digest: string;
  /** An upload's, whose sender waits for an answer. */
  receipt?: string;
  /** Why the bus did not unpack it. */
  refused?: string;
}

/** The most that a gateway can be set to take. */
const MOST_UPLOAD_BYTES = 500 * 2 ** 20;

function digestOf({ headers, file = {}, bytes }: FeedRecord): string {
  const labels = Object.keys(FeedLabels.omit({ book: true }).shape).map((name) => headers[name]);
  return createHash('sha256')
    .update(JSON.stringify([labels, file]))
    .update(bytes)
    .digest('hex');
}

export function recordOfTopic({ key, headers, value, sentAt = 0, refused }: RawRecord): Arrival {
  // A producer may set any timestamp, or none.
  const stamp = new Date(sentAt > 0 ? sentAt : Date.now()).toJSON() ?? 'its timestamp';
  const record = { name: 'record', key, headers, bytes: value, sentAt: stamp };
  return { ...record, source: 'topic', digest: digestOf(record), refused };
}

export async function recordOfUpload(order: FeedOrder & { type: 'upload' }): Promise<Arrival> {
  const { book, labels, options, file: name, sentBy, sentAt, receipt } = order;
  const packed = Buffer.from(order.packed, 'base64');
  const bytes = await promisify(gunzip)(packed, { maxOutputLength: MOST_UPLOAD_BYTES });
  const file = ReadSettings.parse(options);
  const record = { name, key: book, headers: { ...labels, book }, bytes, sentAt, file };
  return { ...record, source: `${name}, from ${sentBy}`, digest: digestOf(record), receipt };
}
