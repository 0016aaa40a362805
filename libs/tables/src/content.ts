import {
  BadInput,
  CHUNK_BYTES,
  LIMITS,
  mebibytes,
  type Problem,
  type ReadSettings,
  type Source,
  TextReader,
  tooLarge,
} from '@clearfall/input';
import { concatenated, peek } from './peek';

const HEAD_CHARACTERS = 64 * 1024;

export interface TextContent {
  kind: 'text';
  file: string;
  /** The start of the text, to recognise it by. `chunks` gives it again. */
  head: string;
  chunks: AsyncIterable<string>;
  notes: Problem[];
}

/** What a file holds, once unpacked and decoded. */
export type Content = TextContent | { kind: 'workbook'; file: string; bytes: Buffer };

/** By their first bytes, the files that people bring by mistake. */
const UNREADABLE: [signature: string, cause: string, hint: string][] = [
  [
    'd0cf11e0',
    'is an .xls workbook, or one with a password',
    'save it as .xlsx or CSV, without one',
  ],
  ['255044462d', 'is a PDF', 'export the table as CSV'],
  ['5041523115', 'is a Parquet file', 'export the table as CSV'],
  ['1f8b', 'is gzipped twice', 'unpack it once'],
  ['28b52ffd', 'is packed with zstd', 'unpack it, or use gzip'],
  ['fd377a58', 'is packed with xz', 'unpack it, or use gzip'],
  ['377abcaf', 'is packed with 7-Zip', 'unpack it, or use gzip'],
];

async function* boundedChunks({ name, chunks }: Source): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > LIMITS.fileBytes) throw tooLarge(name, LIMITS.fileBytes);
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
      yield chunk.subarray(at, at + CHUNK_BYTES);
    }
  }
}

/** Refuses an archive that is too large unpacked, or that swells as no real table does. */
export function checkUnpackedSize(file: string, packed: number, unpacked: number): void {
  if (unpacked > LIMITS.fileBytes) {
    const cause = `unpacks to more than the limit of ${mebibytes(LIMITS.fileBytes)}`;
    throw new BadInput([{ file, cause }]);
  }
  if (unpacked > LIMITS.freelyUnpackedBytes && unpacked > packed * LIMITS.packingRatio) {
    const cause = `unpacks to more than the limit of ${LIMITS.packingRatio} times its size`;
    throw new BadInput([{ file, cause, hint: 'if it is a real table, unpack it first' }]);
  }
}

async function* gunzipped(file: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([
    import('node:zlib'),
    import('node:stream'),
  ]);
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  // An error on either side also destroys `gunzip`, and so reaches the loop.
  pipeline(chunks, gunzip, () => undefined);
  let size = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      checkUnpackedSize(file, gunzip.bytesWritten, (size += chunk.length));
      yield chunk;
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    throw new BadInput([{ file, cause: 'is a gzip file that is damaged or cut short' }]);
  }
}

async function signed(
  chunks: AsyncIterable<Uint8Array>,
): Promise<[signature: string, chunks: AsyncIterable<Uint8Array>]> {
  const [first, rest] = await peek(chunks, 8, (chunk) => chunk.length);
  return [Buffer.concat(first).toString('hex', 0, 8), concatenated(first, rest)];
}

async function wholeWorkbook(file: string, chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > LIMITS.workbookBytes) throw tooLarge(file, LIMITS.workbookBytes);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

async function* decoded(
  reader: TextReader,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<string> {
  for await (const chunk of chunks) yield reader.read(chunk, false);
  yield reader.read(new Uint8Array(), true);
}

async function open(
  file: string,
  bytes: AsyncIterable<Uint8Array>,
  encoding?: string,
): Promise<Content> {
  let [signature, chunks] = await signed(bytes);
  if (signature.startsWith('1f8b')) [signature, chunks] = await signed(gunzipped(file, chunks));
  if (signature.startsWith('504b0304')) {
    return { kind: 'workbook', file, bytes: await wholeWorkbook(file, chunks) };
  }
  for (const [start, cause, hint] of UNREADABLE) {
    if (signature.startsWith(start)) throw new BadInput([{ file, cause, hint }]);
  }
  const reader = new TextReader(file, encoding);
  const [first, rest] = await peek(decoded(reader, chunks), HEAD_CHARACTERS, (text) => text.length);
  const head = first.join('');
  return { kind: 'text', file, head, chunks: concatenated([head], rest), notes: reader.notes };
}

/** Opens a source for `read`, and closes it however that ends. */
export async function withContent<T>(
  source: Source,
  { encoding }: ReadSettings,
  read: (content: Content) => Promise<T>,
): Promise<T> {
  const bytes = boundedChunks(source);
  try {
    return await read(await open(source.name, bytes, encoding));
  } finally {
    await bytes.return(undefined);
  }
}
