// kafkajs reads only gzip, and one batch of another kind crashes its consumer (#1475). Upstream
// producers use them all, and a broker may recompress a topic. Nothing here needs a native build.
import { unzipSync } from 'node:zlib';
import { Decompress } from 'fzstd';
import kafkajs from 'kafkajs';
import lz4 from 'lz4js';
import snappy from 'snappyjs';

export const MOST_UNPACKED_BYTES = 64 * 2 ** 20;

export class UnpacksTooLarge extends Error {}

/** Java's producers wrap snappy in blocks: this mark, two version numbers, then sized blocks. */
const XERIAL_MARK = Buffer.from('\x82SNAPPY\x00', 'latin1');
const XERIAL_HEADER_BYTES = 16;

type Unpacker = (packed: Buffer, take: (block: Uint8Array) => void) => void;

const ungzip: Unpacker = (packed, take) => {
  try {
    take(unzipSync(packed, { maxOutputLength: MOST_UNPACKED_BYTES }));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === 'ERR_BUFFER_TOO_LARGE' ? new UnpacksTooLarge() : error;
  }
};

const unsnappy: Unpacker = (packed, take) => {
  if (!XERIAL_MARK.equals(packed.subarray(0, XERIAL_MARK.length))) {
    return take(snappy.uncompress(packed));
  }
  for (let at = XERIAL_HEADER_BYTES; at < packed.length;) {
    const end = at + 4 + packed.readUInt32BE(at);
    take(snappy.uncompress(packed.subarray(at + 4, end)));
    at = end;
  }
};

// It drops what does not fit the room given, so one byte over the limit shows an excess.
const unlz4: Unpacker = (packed, take) => {
  const bound = Number(lz4.decompressBound(packed));
  take(lz4.decompress(packed, Math.min(bound, MOST_UNPACKED_BYTES + 1)));
};

const unzstd: Unpacker = (packed, take) => new Decompress(take).push(packed, true);

const { CompressionCodecs, CompressionTypes } = kafkajs;
const UNPACKERS = new Map<number, Unpacker>([
  [CompressionTypes.GZIP, ungzip],
  [CompressionTypes.Snappy, unsnappy],
  [CompressionTypes.LZ4, unlz4],
  [CompressionTypes.ZSTD, unzstd],
]);

/** `codec` is Kafka's number for it. Throws `UnpacksTooLarge`. */
export function unpack(codec: number, packed: Buffer): Buffer {
  const unpacker = UNPACKERS.get(codec);
  if (!unpacker) throw new Error(`Kafka's codec ${codec} is not known.`);
  const blocks: Uint8Array[] = [];
  let bytes = 0;
  unpacker(packed, (block) => {
    if ((bytes += block.length) > MOST_UNPACKED_BYTES) throw new UnpacksTooLarge();
    blocks.push(block);
  });
  return Buffer.concat(blocks);
}

export function registerCodecs(): void {
  for (const codec of UNPACKERS.keys()) {
    Object.assign(CompressionCodecs, {
      [codec]: () => ({ decompress: async (packed: Buffer) => unpack(codec, packed) }),
    });
  }
}
