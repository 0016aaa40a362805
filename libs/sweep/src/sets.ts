import { drawDifferent, seededRandom } from '@clearfall/shocks';

/** The number of sets of `size` among `count`. */
export function countSets(count: number, size: number): bigint {
  let sets = size > count ? 0n : 1n;
  for (let i = 0; i < Math.min(size, count - size); i++) {
    sets = (sets * BigInt(count - i)) / BigInt(i + 1);
  }
  return sets;
}

/** `count` different sets, of which there must be more. */
export function sampleSets(
  candidates: readonly number[],
  size: number,
  { size: count, seed }: { size: number; seed: number },
): Int32Array[] {
  const random = seededRandom(seed, -1);
  const sets = new Map<string, Int32Array>();
  while (sets.size < count) {
    const set = Int32Array.from(drawDifferent(candidates, size, random)).sort();
    sets.set(set.join(), set);
  }
  return [...sets.values()];
}

/** One of `of` shares of the sets. */
export interface Part {
  index: number;
  of: number;
}
const ALL_SETS: Part = { index: 0, of: 1 };

export interface SetVisitor {
  /** Only sets whose keys add up to more are visited. It may change during the walk. */
  floor: number;
  /** The array is reused, and in no order. True ends the walk. */
  visit(set: Int32Array): boolean;
}

/**
 * Walks the sets of one size from the largest keys down. Once a branch cannot pass the floor, the
 * rest of it is counted without being visited, which is what makes a sweep fast.
 */
export class SetWalk {
  /** For each level, the sets that the last walk did not visit and whose keys add up to more. */
  readonly skipped: Float64Array;

  private readonly order: Int32Array;
  /** The sum of the keys before each place in the order. */
  private readonly sums: Float64Array;
  private readonly set: Int32Array;
  /** Pascal's triangle, by size and then by count. */
  private readonly counts: Float64Array[] = [];
  private part = ALL_SETS;
  private partDepth = 0;
  private branches = 0;

  /** Candidates with equal keys are walked in the order given. */
  constructor(
    private readonly candidates: readonly number[],
    size: number,
    private readonly levels: readonly number[] = [],
  ) {
    this.skipped = new Float64Array(levels.length);
    this.order = new Int32Array(candidates.length);
    this.sums = new Float64Array(candidates.length + 1);
    this.set = new Int32Array(size);
    for (let k = 0; k <= size; k++) {
      const [row, above] = [new Float64Array(candidates.length + 1), this.counts[k - 1]];
      if (!above) row.fill(1);
      else for (let n = 1; n < row.length; n++) row[n] = (row[n - 1] ?? 0) + (above[n - 1] ?? 0);
      this.counts.push(row);
    }
  }

  /** Keys are by member, and not negative. */
  walk(keys: Float64Array, visitor: SetVisitor, part: Part = ALL_SETS): void {
    this.sortBy(keys);
    this.skipped.fill(0);
    this.part = part;
    this.partDepth = this.depthToDivide(part.of);
    this.branches = 0;
    this.descend(0, 0, 0, visitor);
  }

  private count(among: number, size: number): number {
    return this.counts[size]?.[among] ?? 0;
  }

  /** Parts take turns at the branches of the first depth that has plenty. */
  private depthToDivide(parts: number): number {
    const spare = this.order.length - this.set.length;
    let depth = parts > 1 ? 1 : 0;
    while (depth > 0 && depth < this.set.length && this.count(spare + depth, depth) < 16 * parts) {
      depth++;
    }
    return depth;
  }

  private sortBy(keys: Float64Array): void {
    const { order, sums, candidates } = this;
    let length = 0;
    for (const member of candidates) {
      const key = keys[member] ?? 0;
      if (key <= 0) continue;
      let place = length++;
      for (; place > 0 && (keys[order[place - 1] ?? 0] ?? 0) < key; place--) {
        order[place] = order[place - 1] ?? 0;
      }
      order[place] = member;
    }
    for (const member of candidates) if ((keys[member] ?? 0) <= 0) order[length++] = member;
    for (let i = 0; i < length; i++) sums[i + 1] = (sums[i] ?? 0) + (keys[order[i] ?? 0] ?? 0);
  }

  private descend(depth: number, from: number, sum: number, visitor: SetVisitor): boolean {
    const { order, sums, set, partDepth } = this;
    const left = set.length - depth;
    for (let place = from; place + left <= order.length; place++) {
      const before = sums[place] ?? 0;
      // Above the depth where parts divide, every part must see the same branches.
      if (depth >= partDepth && sum + (sums[place + left] ?? 0) - before <= visitor.floor) {
        for (let i = 0; i < this.levels.length; i++) {
          const count = this.countAbove(this.levels[i] ?? 0, place, left, sum);
          this.skipped[i] = (this.skipped[i] ?? 0) + count;
        }
        return false;
      }
      if (depth + 1 === partDepth && this.branches++ % this.part.of !== this.part.index) continue;
      set[depth] = order[place] ?? 0;
      const stop =
        left === 1
          ? visitor.visit(set)
          : this.descend(depth + 1, place + 1, sum + (sums[place + 1] ?? 0) - before, visitor);
      if (stop) return true;
    }
    return false;
  }

  /** The sets that take `left` more members from `from` on, and whose keys pass the level. */
  private countAbove(level: number, from: number, left: number, sum: number): number {
    const { sums } = this;
    const end = sums.length - 1;
    if (sum + (sums[end] ?? 0) - (sums[end - left] ?? 0) > level)
      return this.count(end - from, left);
    let count = 0;
    for (let place = from; place + left <= end; place++) {
      const before = sums[place] ?? 0;
      if (sum + (sums[place + left] ?? 0) - before <= level) break;
      const withIt = sum + (sums[place + 1] ?? 0) - before;
      count += left === 1 ? 1 : this.countAbove(level, place + 1, left - 1, withIt);
    }
    return count;
  }
}
