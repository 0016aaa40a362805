// A bin is the exponent and first six bits of an amount in cents: 64 bins to each doubling, so none
// is wider than 1.6% of its amounts.
const BITS_DROPPED = 17;
const FIRST_BIN = 127 << 6;
const BINS = 64 << 6;
const asFloat = new Float32Array(1);
const asBits = new Uint32Array(asFloat.buffer);

/** The counts from the first bin that has any to the last. */
export interface Bins {
  first: number;
  counts: number[];
}

/** Counts amounts above zero, in memory that does not depend on how many. */
export class Histogram {
  private readonly counts = new Float64Array(BINS);

  add(cents: number): void {
    asFloat[0] = cents;
    const bin = Math.min(Math.max(((asBits[0] ?? 0) >>> BITS_DROPPED) - FIRST_BIN, 0), BINS - 1);
    this.counts[bin] = (this.counts[bin] ?? 0) + 1;
  }

  merge({ first, counts }: Bins): void {
    counts.forEach((count, i) => (this.counts[first + i] = (this.counts[first + i] ?? 0) + count));
  }

  toBins(): Bins {
    const first = Math.max(this.counts.findIndex(Boolean), 0);
    const last = this.counts.findLastIndex(Boolean);
    return { first, counts: [...this.counts.subarray(first, last + 1)] };
  }

  get size(): number {
    return this.counts.reduce((total, count) => total + count, 0);
  }

  /** The edges of the bin that holds the `rank`th smallest of `total`. Those not added are 0. */
  binAt(rank: number, total: number): { bottom: bigint; top: bigint } {
    let seen = total - this.size;
    if (Math.max(rank, 1) <= seen) return { bottom: 0n, top: 0n };
    const sought = Math.min(Math.max(rank, 1), total);
    const bin = this.counts.findIndex((count) => (seen += count) >= sought);
    return { bottom: BigInt(Math.floor(edgeOf(bin))), top: BigInt(Math.ceil(edgeOf(bin + 1))) };
  }
}

function edgeOf(bin: number): number {
  asBits[0] = (bin + FIRST_BIN) << BITS_DROPPED;
  return asFloat[0] ?? 0;
}
