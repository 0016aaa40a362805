// kafkajs reads only gzip, and one batch of another kind crashes its consumer (#1475). Upstream
// producers use them all, and a broker may recompress a topic. Nothing here needs a native build.
import { decompress as unzstd } from 'fzstd';
import kafkajs from 'kafkajs';
import lz4 from 'lz4js';
import snappy from 'snappyjs';

/** Java's producers wrap snappy in blocks: this mark, two version numbers, then sized blocks. */
const XERIAL_MARK = Buffer.from('\x82SNAPPY\x00', 'latin1');
const XERIAL_HEADER_BYTES = 16;

function unsnappy(packed: Buffer): Uint8Array {
  if (!XERIAL_MARK.equals(packed.subarray(0, XERIAL_MARK.length))) return snappy.uncompress(packed);
  const blocks: Buffer[] = [];
  for (let at = XERIAL_HEADER_BYTES; at < packed.length;) {
    const end = at + 4 + packed.readUInt32BE(at);
    blocks.push(snappy.uncompress(packed.subarray(at + 4, end)));
    at = end;
  }
  return Buffer.concat(blocks);
}

export function registerCodecs(): void {
  const { CompressionCodecs: codecs, CompressionTypes: types } = kafkajs;
  const reader = (unpack: (packed: Buffer) => Uint8Array) => () => ({
    decompress: async (packed: Buffer) => Buffer.from(unpack(packed)),
  });
  codecs[types.Snappy] = reader(unsnappy);
  codecs[types.LZ4] = reader((packed) => lz4.decompress(packed));
  codecs[types.ZSTD] = reader((packed) => unzstd(packed));
}
