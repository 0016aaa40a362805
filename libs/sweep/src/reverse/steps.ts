// A future's loss grows with the multiple, but a swap's can peak and fall again, as higher rates
// discount it away. So a shock that moves the curve is tried in steps, not only at its largest.
import type { ReverseJob } from '@clearfall/contracts';
import { itemAt, once } from '../once';
import { ShockColumns, WHOLE_SHOCK } from '../trials/moves';

/** A step moves no quote by more than so many points, or else adds this share of the multiple. */
const STEP_IN_POINTS = 0.1;
const STEP_IN_PROPORTION = 0.05;

const columnsOf = once(({ setup, shocks }: ReverseJob) => new ShockColumns(setup.book, shocks));

/** The multiples to try, in thousandths. They rise to `upTo`, which changes none of the others. */
export function stepsOf(job: ReverseJob, shock: number): number[] {
  const ceiling = Math.round(job.upTo * WHOLE_SHOCK);
  const points = columnsOf(job).largestCurveMove(itemAt(job.shocks.rows, shock).moves);
  if (points === 0) return [ceiling];
  const least = Math.max((WHOLE_SHOCK * STEP_IN_POINTS) / points, 1);
  const steps: number[] = [];
  for (let at = 0; at < ceiling;) {
    const next = at + Math.round(Math.max(least, at * STEP_IN_PROPORTION));
    // The shock as it is is always a step, so that a curve's limit is never put below it.
    at = Math.min(next, ceiling, at < WHOLE_SHOCK ? WHOLE_SHOCK : Infinity);
    steps.push(at);
  }
  return steps;
}
