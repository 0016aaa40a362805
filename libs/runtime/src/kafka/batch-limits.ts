// A broker limits a batch only as packed. kafkajs unpacks all of a fetch before it hands any on,
// and an error there stops the consumer at that batch for ever. So each batch is screened first.
import Decoder from 'kafkajs/src/protocol/decoder.js';
import encodeRecord from 'kafkajs/src/protocol/recordBatch/record/v0/index.js';
import { MOST_UNPACKED_BYTES, unpack, UnpacksTooLarge } from './codecs';

/** Marks the one record that stands for a refused batch. Its value says why. */
export const REFUSED_HEADER = 'clearfall-refused';

/** kafkajs passes a batch's records as arguments, and V8 has room for little more. */
const MOST_RECORDS = 100_000;

/** Where a record batch has each field, counted from the end of its length. */
const AT = { firstOffset: -12, magic: 4, codec: 10, lastOffsetDelta: 11, count: 45, records: 49 };
const MAGIC = 2;
const CODEC_BITS = 0b111;

const unpackedInFetch = new WeakMap<ArrayBufferLike, number>();

/** Padded, because kafkajs takes a batch that is shorter than its stated length as cut off. */
function withRecords(batch: Buffer, count: number, records: Buffer): Buffer {
  const length = Math.max(batch.length, AT.records + records.length);
  const plain = Buffer.concat([batch.subarray(0, AT.records), records], length);
  plain.writeUInt8(batch.readUInt8(AT.codec) & ~CODEC_BITS, AT.codec);
  plain.writeInt32BE(count, AT.count);
  return plain;
}

function screened(batch: Buffer, firstOffset: bigint): Buffer {
  const count = batch.readInt32BE(AT.count);
  const refused = (cause: string): Buffer => {
    const offsetDelta = batch.readInt32BE(AT.lastOffsetDelta);
    const value = `the batch at offsets ${firstOffset} to ${firstOffset + BigInt(offsetDelta)} ${cause}`;
    const headers = { [REFUSED_HEADER]: 'true' };
    return withRecords(batch, 1, encodeRecord({ offsetDelta, key: null, value, headers }).buffer);
  };
  if (count > MOST_RECORDS) return refused(`has more than ${MOST_RECORDS} records`);
  const codec = batch.readUInt8(AT.codec) & CODEC_BITS;
  if (codec === 0 || count <= 0) return batch;
  const before = unpackedInFetch.get(batch.buffer) ?? 0;
  // As if cut off, so it is fetched again once the batches before it are in hand.
  if (before >= MOST_UNPACKED_BYTES) return Buffer.alloc(0);
  try {
    const records = unpack(codec, batch.subarray(AT.records));
    unpackedInFetch.set(batch.buffer, before + records.length);
    return withRecords(batch, count, records);
  } catch (error) {
    if (!(error instanceof UnpacksTooLarge)) throw error;
    unpackedInFetch.set(batch.buffer, MOST_UNPACKED_BYTES);
    return refused(`unpacks to more than ${MOST_UNPACKED_BYTES / 2 ** 20} MiB`);
  }
}

/** kafkajs cuts each batch out of a fetch with `slice`, and otherwise only sets of an older format. */
export function limitBatches(): void {
  Decoder.prototype.slice = function (this: Decoder, size: number): Decoder {
    const { buffer, offset } = this;
    const batch = buffer.subarray(offset, offset + size);
    if (offset === 0 || batch.length < size || batch[AT.magic] !== MAGIC) return new Decoder(batch);
    return new Decoder(screened(batch, buffer.readBigInt64BE(offset + AT.firstOffset)));
  };
}
