import { grouped } from '@clearfall/wording';
import { requireRoom } from './heap';
import { BadInput } from './problem';

const BYTES_BETWEEN_CHECKS = 2 ** 20;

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
  private checked = 0;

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
    if (this.bytes - this.checked < BYTES_BETWEEN_CHECKS) return;
    this.checked = this.bytes;
    requireRoom(this.bytes, { file, line }, what);
  }
}
