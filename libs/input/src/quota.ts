import { getHeapStatistics } from 'node:v8';
import { grouped } from './limits';
import { BadInput } from './problem';

/** The part of the heap's limit that cannot hold anything for long. */
const YOUNG_BYTES = 48 * 2 ** 20;

let room: number | undefined;

/** The bytes that one file's contents may keep. The rest of the heap is for the work on them. */
function heapRoom(): number {
  return (room ??= (getHeapStatistics().heap_size_limit - YOUNG_BYTES) * 0.6);
}

export function pastLimit(
  file: string,
  line: number | undefined,
  limit: number,
  what: string,
): BadInput {
  return new BadInput([
    { file, line, cause: `has more than the limit of ${grouped(limit)} ${what}` },
  ]);
}

/** Counts what a reader keeps, so as to refuse a file before it passes a limit or fills the heap. */
export class Quota {
  private count = 0;
  private bytes = 0;

  constructor(
    private readonly file: string,
    private readonly what: string,
    private readonly limit: number,
    private readonly bytesEach: number,
  ) {}

  /** `texts` are what the item keeps alive beyond its usual size. */
  take(line: number | undefined, texts: readonly string[] = []): void {
    const { file, what, limit } = this;
    if (++this.count > limit) throw pastLimit(file, line, limit, what);
    this.bytes += this.bytesEach;
    for (const text of texts) this.bytes += text.length;
    if (this.bytes <= heapRoom()) return;
    const cause = `has more ${what} than fit in this process's memory`;
    throw new BadInput([
      { file, line, cause, hint: 'raise it with NODE_OPTIONS=--max-old-space-size=8192' },
    ]);
  }
}
