import { type Bins, Histograms } from '../histogram';
import { itemAt } from '../once';
import { trialOf } from '../trials/full-rules';
import type { RankedTrial } from './worst-trials';

/** A larger map could not be read, and each of its cells is a run of the full rules. */
const MOST_ON_THE_MAP = 60;

export interface StatisticsResult {
  /** By member: all that it pays, and the bins of its payments. */
  totals: number[];
  bins: Bins[];
  pairs: (RankedTrial & { cell: number })[];
}

/** What `--statistics` adds: each member's distribution, and each pair's worst trial. */
export class Statistics {
  readonly totals: Float64Array;
  readonly histograms: Histograms;
  /** The members on the map's axes. */
  readonly axis: number[];
  private readonly placeOnAxis: Int32Array;
  private readonly cells: (RankedTrial | undefined)[];

  constructor(members: number, candidates: readonly number[]) {
    this.totals = new Float64Array(members);
    this.histograms = new Histograms(members);
    this.axis = candidates.slice(0, MOST_ON_THE_MAP);
    this.placeOnAxis = new Int32Array(members).fill(-1);
    this.axis.forEach((member, place) => (this.placeOnAxis[member] = place));
    this.cells = Array.from({ length: this.axis.length ** 2 }, () => undefined);
  }

  /** What each member pays in one trial, in cents. */
  addPayments(payments: Float64Array): void {
    const { totals } = this;
    for (let i = 0; i < totals.length; i++) totals[i] = (totals[i] ?? 0) + (payments[i] ?? 0);
    this.histograms.add(payments);
  }

  /** A set of more than two counts for every pair in it. */
  addToMap(shock: number, set: Int32Array, loss: number): void {
    for (let i = 0; i < set.length; i++) {
      const row = this.placeOnAxis[set[i] ?? 0] ?? -1;
      for (let j = 0; row >= 0 && j < set.length; j++) {
        const column = this.placeOnAxis[set[j] ?? 0] ?? -1;
        const cell = row * this.axis.length + column;
        if (column > row && loss > (this.cells[cell]?.loss ?? 0)) {
          this.cells[cell] = { ...trialOf(shock, set), loss };
        }
      }
    }
  }

  pairAt(cell: number): number[] {
    const { axis } = this;
    return [itemAt(axis, Math.floor(cell / axis.length)), itemAt(axis, cell % axis.length)];
  }

  result(): StatisticsResult {
    return {
      totals: [...this.totals],
      bins: this.histograms.toBins(),
      pairs: this.cells.flatMap((trial, cell) => (trial ? [{ ...trial, cell }] : [])),
    };
  }

  merge({ totals, bins, pairs }: StatisticsResult): void {
    totals.forEach((cents, member) => (this.totals[member] = (this.totals[member] ?? 0) + cents));
    this.histograms.merge(bins);
    for (const { cell, ...trial } of pairs) {
      if (trial.loss > (this.cells[cell]?.loss ?? 0)) this.cells[cell] = trial;
    }
  }
}
