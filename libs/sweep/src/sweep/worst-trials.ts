import type { Trial } from '../trials/full-rules';

export interface RankedTrial extends Trial {
  /** What the defaulters' collateral leaves, in cents. */
  loss: number;
}

const KEPT = 10;

/** The trials with the largest losses. Of equals, the first offered stays. */
export class WorstTrials {
  readonly trials: RankedTrial[] = [];
  /** The loss that a trial must pass to be kept. */
  floor = 0;

  offer(trial: RankedTrial): void {
    if (trial.loss <= this.floor) return;
    const place = this.trials.findIndex(({ loss }) => loss < trial.loss);
    this.trials.splice(place < 0 ? this.trials.length : place, 0, trial);
    this.trials.length = Math.min(this.trials.length, KEPT);
    this.floor = this.trials[KEPT - 1]?.loss ?? 0;
  }
}
