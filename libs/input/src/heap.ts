import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { BadInput, type Problem } from './problem';

/** The part of the heap's limit that cannot hold anything for long. */
const YOUNG_BYTES = 48 * 2 ** 20;

export const MORE_MEMORY = 'raise it with NODE_OPTIONS=--max-old-space-size=8192';

let room: number | undefined;

/** The bytes that Node's heap can hold. Past them it aborts, so readers count and refuse first. */
export function heapRoom(): number {
  return (room ??= getHeapStatistics().heap_size_limit - YOUNG_BYTES);
}

const usedShare = (): number => getHeapStatistics().used_heap_size / heapRoom();

/** The gap between these keeps collections rare. */
const [COLLECT_AT, FULL_AT] = [0.85, 0.7];

/**
 * Files that each fit may not fit together, which only measuring shows. What is in use may be mostly
 * garbage, so that is collected before the heap is called full.
 */
export function isHeapFull(): boolean {
  if (usedShare() < COLLECT_AT) return false;
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  return usedShare() > FULL_AT;
}

/** One file's contents may keep this much of the heap. The rest is for the work on them. */
const SHARE_OF_A_FILE = 0.6;

export function requireRoom(
  bytes: number,
  where: Pick<Problem, 'file' | 'line'>,
  what: string,
): void {
  if (bytes <= heapRoom() * SHARE_OF_A_FILE && !isHeapFull()) return;
  const cause = `has more ${what} than fit in this process's memory`;
  throw new BadInput([{ ...where, cause, hint: MORE_MEMORY }]);
}
