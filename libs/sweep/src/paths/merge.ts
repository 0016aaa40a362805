import type { Frequency, PathsJob, PathsReport } from '@clearfall/contracts';
import { type Cents, formatCents, parseCents } from '@clearfall/money';
import { Histograms } from '../histogram';
import { itemAt } from '../once';
import { byLayer } from '../trials/outcome';
import { headingOf } from '../trials/rows';
import { frequency, mean, percentile } from './intervals';
import type { PathEvent, PathsSliceResult } from './slice';

class Costs {
  sum: Cents = 0n;
  sumOfSquares = 0n;
  worst: Cents = 0n;
  worstPath?: number;

  add(cost: Cents, path: number): void {
    this.sum += cost;
    this.sumOfSquares += cost * cost;
    if (cost > this.worst) [this.worst, this.worstPath] = [cost, path];
  }
}

export class PathsMerge {
  private readonly events = new Map<PathEvent, number>();
  private readonly costs: Costs[];
  private readonly histograms: Histograms;

  constructor(private readonly job: PathsJob) {
    this.costs = job.setup.book.members.map(() => new Costs());
    this.histograms = new Histograms(this.costs.length);
  }

  add({ paths }: PathsSliceResult): void {
    for (const { path, events, costs } of paths) {
      for (const event of events) this.events.set(event, (this.events.get(event) ?? 0) + 1);
      const payments = new Float64Array(this.costs.length);
      for (const [member, amount] of costs) {
        const cost = parseCents(amount);
        itemAt(this.costs, member).add(cost, path);
        payments[member] = Number(cost);
      }
      this.histograms.add(payments);
    }
  }

  finish(): PathsReport {
    const { defaults, paths, days, seed, setup } = this.job;
    const howOften = (event: PathEvent): Frequency => frequency(this.events.get(event) ?? 0, paths);
    return {
      kind: 'paths',
      ...headingOf(this.job),
      defaultCount: defaults,
      paths,
      days,
      seed,
      reached: byLayer(howOften),
      missedAssessments: howOften('missedAssessments'),
      haircutWindows: howOften('haircutWindows'),
      tearUps: howOften('tearUps'),
      members: setup.book.members.map(({ id }, member) => {
        const costs = { ...itemAt(this.costs, member), histogram: this.histograms.of(member) };
        return {
          member: id,
          chanceOfPaying: frequency(costs.histogram.size, paths),
          mean: mean(costs.sum, costs.sumOfSquares, paths),
          median: percentile(50, costs, paths),
          percentile95: percentile(95, costs, paths),
          percentile99: percentile(99, costs, paths),
          worstAmount: formatCents(costs.worst),
          ...(costs.worstPath !== undefined && { worstPath: costs.worstPath }),
          owner: id,
        };
      }),
    };
  }
}
