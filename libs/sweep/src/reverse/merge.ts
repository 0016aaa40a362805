import type { CoverTwo, ReverseJob, ReverseReport, Waterfall } from '@clearfall/contracts';
import { compareIds, inIdOrder, parseCents } from '@clearfall/money';
import { waterfallsOf } from '../screen/scope';
import { fullRulesOf } from '../trials/full-rules';
import { totalOf } from '../trials/outcome';
import { headingOf, paymentRow } from '../trials/rows';
import { STAGES } from './search';
import type { ReverseSliceResult } from './slice';

type Point = ReverseSliceResult['points'][number];

export class ReverseMerge {
  private readonly frontier: ReverseReport['frontier'] = [];
  private readonly smallest = new Map<string, Point>();
  private readonly coverTwo = new Map<Waterfall, CoverTwo>();

  constructor(private readonly job: ReverseJob) {}

  add({ points, coverTwo }: ReverseSliceResult): void {
    for (const point of points) {
      const { row, breach } = point;
      this.frontier.push(row);
      const key = `${row.waterfall} ${row.count} ${row.stage}`;
      const soFar = this.smallest.get(key)?.breach.thousandths ?? Infinity;
      if (breach.thousandths < soFar) this.smallest.set(key, point);
    }
    for (const row of coverTwo) {
      const soFar = this.coverTwo.get(row.waterfall);
      if (!soFar || parseCents(row.margin) < parseCents(soFar.margin)) {
        this.coverTwo.set(row.waterfall, row);
      }
    }
  }

  finish(): ReverseReport {
    const { job } = this;
    const inOrder = [...this.smallest.values()].sort(
      ({ row: a }, { row: b }) =>
        compareIds(a.waterfall, b.waterfall) ||
        a.count - b.count ||
        STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage),
    );
    const smallest = inOrder.map(({ breach, row }) => {
      const { payments } = fullRulesOf(job).run(breach, breach.thousandths);
      const survivors = inIdOrder(payments, ([member]) => member)
        .filter(([, payment]) => totalOf(payment) > 0n)
        .map(([member, payment]) => paymentRow(member, payment));
      return { ...row, survivors };
    });
    return {
      kind: 'reverse',
      ...headingOf(job),
      defaults: job.defaults,
      upTo: job.upTo,
      waterfalls: waterfallsOf(job.setup),
      coverTwo: [...this.coverTwo.values()],
      smallest,
      frontier: this.frontier,
    };
  }
}
