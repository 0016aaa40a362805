import { gzipSync } from 'node:zlib';
import Decoder from 'kafkajs/src/protocol/decoder.js';
import Encoder from 'kafkajs/src/protocol/encoder.js';
import encodeRecord from 'kafkajs/src/protocol/recordBatch/record/v0/index.js';
import decodeMessages from 'kafkajs/src/protocol/requests/fetch/v4/decodeMessages.js';
import lz4 from 'lz4js';
import snappy from 'snappyjs';
import { beforeAll, expect, it } from 'vitest';
import { limitBatches, REFUSED_HEADER } from './batch-limits';

const MIB = 2 ** 20;

/** RFC 8878: a frame of raw blocks, and of run-length ones where a block is all one byte. */
function zstd(plain: Buffer): Buffer {
  const parts = [Buffer.from('28b52ffd0038', 'hex')];
  for (let at = 0; at < plain.length; at += 2 ** 17) {
    const block = plain.subarray(at, at + 2 ** 17);
    const isRun = block.equals(Buffer.alloc(block.length, block[0]));
    const header = Buffer.alloc(3);
    header.writeUIntLE(block.length * 8 + (isRun ? 2 : 0) + +(at + 2 ** 17 >= plain.length), 0, 3);
    parts.push(header, isRun ? block.subarray(0, 1) : block);
  }
  return Buffer.concat(parts);
}

const CODECS = {
  none: [0, (plain) => plain],
  gzip: [1, (plain) => gzipSync(plain, { level: 1 })],
  snappy: [2, (plain) => snappy.compress(plain)],
  lz4: [3, (plain) => Buffer.from(lz4.compress(plain))],
  zstd: [4, zstd],
};

function batch(codec: string, firstOffset: number, values: Buffer[]): Buffer {
  const [number, pack] = CODECS[codec];
  const records = values.map((value, offsetDelta) =>
    encodeRecord({ offsetDelta, key: 'k', value }),
  );
  const header = Buffer.alloc(49);
  header.writeInt8(2, 4);
  header.writeInt16BE(number, 9);
  header.writeInt32BE(values.length - 1, 11);
  header.writeInt32BE(values.length, 45);
  const body = Buffer.concat([header, pack(Buffer.concat(records.map(({ buffer }) => buffer)))]);
  return new Encoder().writeInt64(firstOffset).writeBytes(body).buffer;
}

/** What kafkajs makes of one partition's share of a fetch. */
async function fetched(...batches: Buffer[]): Promise<string[]> {
  const bytes = new Uint8Array(new Encoder().writeBytes(Buffer.concat(batches)).buffer);
  const records = await decodeMessages(new Decoder(Buffer.from(bytes.buffer)));
  return records.map(({ offset, headers, value }) =>
    REFUSED_HEADER in headers ? `${offset}: ${value}` : `${offset}: ${value.length} bytes`,
  );
}

const spaces = (bytes: number) => Buffer.alloc(bytes, ' ');

beforeAll(limitBatches);

it.each(Object.keys(CODECS))('reads %s batches, and leaves one that is cut off', async (codec) => {
  const cutOff = batch(codec, 3, [spaces(500)]).subarray(0, -1);
  const batches = [batch(codec, 0, [spaces(1)]), batch(codec, 1, [spaces(300_000), spaces(2)])];
  expect(await fetched(...batches, cutOff)).toEqual([
    '0: 1 bytes',
    '1: 300000 bytes',
    '2: 2 bytes',
  ]);
});

it.each(['gzip', 'snappy', 'lz4', 'zstd'])(
  'gives one record, at its last offset, for a %s batch that unpacks too large',
  async (codec) => {
    const large = batch(codec, 8, [spaces(64 * MIB), spaces(1)]);
    expect(await fetched(batch(codec, 7, [spaces(3)]), large)).toEqual([
      '7: 3 bytes',
      '9: the batch at offsets 8 to 9 unpacks to more than 64 MiB',
    ]);
  },
  30_000,
);

it('refuses a batch of more records than kafkajs can pass on', async () => {
  const many = batch('none', 0, Array(100_001).fill(spaces(0)));
  expect(await fetched(many, batch('none', 100_001, [spaces(4)]))).toEqual([
    '100000: the batch at offsets 0 to 100000 has more than 100000 records',
    '100001: 4 bytes',
  ]);
}, 30_000);

it('leaves later batches to the next fetch once the limit has been unpacked', async () => {
  const batches = [0, 1, 2].map((offset) => batch('zstd', offset, [spaces(40 * MIB)]));
  expect(await fetched(...batches)).toEqual([0, 1].map((offset) => `${offset}: 41943040 bytes`));
  expect(await fetched(batches[2]!)).toEqual(['2: 41943040 bytes']);
}, 30_000);
