import { getHeapStatistics } from 'node:v8';
import { BadInput, type Problem } from './problem';

/** The part of the heap's limit that cannot hold anything for long. */
const YOUNG_BYTES = 48 * 2 ** 20;

export const MORE_MEMORY = 'raise it with NODE_OPTIONS=--max-old-space-size=8192';

let room: number | undefined;

/** The bytes that Node's heap can hold. Past them it aborts, so readers count and refuse first. */
export function heapRoom(): number {
  return (room ??= getHeapStatistics().heap_size_limit - YOUNG_BYTES);
}

/** One file's contents may keep this much of the heap. The rest is for the work on them. */
const SHARE_OF_A_FILE = 0.6;

export function requireRoom(
  bytes: number,
  where: Pick<Problem, 'file' | 'line'>,
  what: string,
): void {
  if (bytes <= heapRoom() * SHARE_OF_A_FILE) return;
  const cause = `has more ${what} than fit in this process's memory`;
  throw new BadInput([{ ...where, cause, hint: MORE_MEMORY }]);
}
