import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { LIMITS, mebibytes } from './limits';
import { BadInput } from './problem';

/** Small enough that a chunk's rows die young, which keeps garbage collection cheap. */
export const CHUNK_BYTES = 64 * 1024;

/** A named file, read once from start to end. Any Node stream will do for `chunks`. */
export interface Source {
  name: string;
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

export function sourceOfBytes(name: string, bytes: Uint8Array | string): Source {
  return { name, chunks: [typeof bytes === 'string' ? Buffer.from(bytes) : bytes] };
}

/** The file is opened when it is first read. `name` is what messages call it. */
export function sourceOfPath(path: string, name: string = path): Source {
  return { name, chunks: { [Symbol.iterator]: () => readFile(path, name) } };
}

export function tooLarge(file: string, limit: number): BadInput {
  return new BadInput([{ file, cause: `is larger than the limit of ${mebibytes(limit)}` }]);
}

const REASONS: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'is a folder, not a file',
  EACCES: 'may not be read: permission denied',
};

function* readFile(path: string, name: string): Generator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    if (fstatSync(descriptor).size > LIMITS.fileBytes) throw tooLarge(name, LIMITS.fileBytes);
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    if (error instanceof BadInput) throw error;
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    throw new BadInput([{ file: name, cause: REASONS[code] ?? `cannot be read: ${code}` }]);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
