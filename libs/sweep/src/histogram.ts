// A bin is the exponent and first six bits of an amount in cents, as a single-precision float: 64 bins
// to each doubling, so none is wider than 1.6% of its amounts. The first starts at half a cent.
const BITS_DROPPED = 17;
const FIRST_BIN = 126 << 6;
const BINS = 64 << 6;

/** The counts from the first bin that has any to the last. */
export interface Bins {
  first: number;
  counts: number[];
}

function edgeOf(bin: number): number {
  return new Float32Array(Uint32Array.of((bin + FIRST_BIN) << BITS_DROPPED).buffer)[0] ?? 0;
}

/** One member's payments. */
export class Histogram {
  constructor(private readonly counts: Float64Array) {}

  get size(): number {
    return this.counts.reduce((total, count) => total + count, 0);
  }

  /** The edges of the bin that holds the `rank`th smallest of `total`. Those not counted are 0. */
  binAt(rank: number, total: number): { bottom: bigint; top: bigint } {
    const sought = Math.min(Math.max(rank, 1), total);
    let seen = total - this.size;
    if (sought <= seen) return { bottom: 0n, top: 0n };
    const bin = this.counts.findIndex((count) => (seen += count) >= sought);
    return { bottom: BigInt(Math.floor(edgeOf(bin))), top: BigInt(Math.ceil(edgeOf(bin + 1))) };
  }
}

/** Counts every member's payments, in memory that does not depend on how many there are. */
export class Histograms {
  private readonly counts: Float64Array;
  private readonly floats: Float32Array;
  private readonly bits: Int32Array;

  constructor(members: number) {
    this.counts = new Float64Array(members * BINS);
    this.floats = new Float32Array(members);
    this.bits = new Int32Array(this.floats.buffer);
  }

  /** One payment for each member, in cents. Zero is not counted. */
  add(payments: ArrayLike<number>): void {
    const { counts, bits } = this;
    this.floats.set(payments);
    for (let member = 0; member < bits.length; member++) {
      const bin = ((bits[member] ?? 0) >> BITS_DROPPED) - FIRST_BIN;
      if (bin < 0) continue;
      const place = member * BINS + Math.min(bin, BINS - 1);
      counts[place] = (counts[place] ?? 0) + 1;
    }
  }

  of(member: number): Histogram {
    return new Histogram(this.countsOf(member));
  }

  toBins(): Bins[] {
    return Array.from(this.bits, (_, member) => {
      const counts = this.countsOf(member);
      const first = Math.max(counts.findIndex(Boolean), 0);
      return {
        first,
        counts: Array.from(counts.subarray(first, counts.findLastIndex(Boolean) + 1)),
      };
    });
  }

  merge(all: readonly Bins[]): void {
    all.forEach(({ first, counts }, member) => {
      const own = this.countsOf(member).subarray(first);
      counts.forEach((count, i) => (own[i] = (own[i] ?? 0) + count));
    });
  }

  private countsOf(member: number): Float64Array {
    return this.counts.subarray(member * BINS, (member + 1) * BINS);
  }
}
