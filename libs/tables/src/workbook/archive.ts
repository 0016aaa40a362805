import { crc32 } from 'node:zlib';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { BadInput, CHUNK_BYTES, TextReader } from '@clearfall/input';
import type { Entry, Options, ZipFile } from 'yauzl';
import { checkUnpackedSize } from '../content';

const MOST_PARTS = 10_000;

export function damaged(file: string): BadInput {
  return new BadInput([{ file, cause: 'is a workbook that is damaged or cut short' }]);
}

function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => {
      entries.set(entry.fileName.toLowerCase(), entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries)).on('error', reject);
    zip.readEntry();
  });
}

/** A workbook's zip archive. Its parts are only ever read in memory, never written out. */
export class Archive {
  private unpacked = 0;

  private constructor(
    readonly file: string,
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(file: string, bytes: Buffer): Promise<Archive> {
    // Most runs read no workbook. Only packages load late: a late module of ours would make the
    // bundler keep every schema that it can reach, which slows each start.
    const { default: yauzl } = await import('yauzl');
    try {
      const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, {
        lazyEntries: true,
      });
      if (zip.entryCount > MOST_PARTS) {
        throw new BadInput([{ file, cause: `has more than the limit of ${MOST_PARTS} parts` }]);
      }
      return new Archive(file, zip, await entriesOf(zip));
    } catch (error) {
      throw error instanceof BadInput ? error : damaged(file);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** A part's text. The stated size can be trusted, because yauzl stops a part that passes it. */
  async *text(path: string): AsyncGenerator<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(this.file);
    checkUnpackedSize(this.file, this.zip.fileSize, this.unpacked + entry.uncompressedSize);
    const reader = new TextReader(this.file, 'utf-8');
    let checksum = 0;
    try {
      const stream = await promisify<Entry, Readable>(this.zip.openReadStream.bind(this.zip))(
        entry,
      );
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum);
        this.unpacked += chunk.length;
        for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
          yield reader.read(chunk.subarray(at, at + CHUNK_BYTES), false);
        }
      }
    } catch {
      throw damaged(this.file);
    }
    if (checksum !== entry.crc32) throw damaged(this.file);
    yield reader.read(new Uint8Array(), true);
  }
}
