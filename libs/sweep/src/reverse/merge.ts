import type { CoverTwo, ReverseJob, ReverseReport, Waterfall } from '@clearfall/contracts';
import { compareIds, inIdOrder, parseCents } from '@clearfall/money';
import { listed } from '@clearfall/wording';
import { waterfallsOf } from '../screen/scope';
import { fullRulesOf } from '../trials/full-rules';
import { totalOf } from '../trials/outcome';
import { headingOf, paymentRow } from '../trials/rows';
import { STAGES } from './search';
import type { ReverseSliceResult } from './slice';

type Point = ReverseSliceResult['points'][number];

function notesOn(cutShort: ReverseReport['cutShort'], asked: number): string[] {
  if (cutShort.length === 0) return [];
  const shocks = cutShort
    .toSorted((a, b) => a.upTo - b.upTo)
    .map(({ shock, upTo }) => `${upTo} × ${shock}`);
  return [
    `The search stops short of ${asked}, in every waterfall, where a swap curve can no longer be built: at ${listed(shocks)}.`,
  ];
}

export class ReverseMerge {
  private readonly frontier: ReverseReport['frontier'] = [];
  private readonly cutShort: ReverseReport['cutShort'] = [];
  private readonly smallest = new Map<string, Point>();
  private readonly coverTwo = new Map<Waterfall, CoverTwo>();

  constructor(private readonly job: ReverseJob) {}

  add({ points, coverTwo, cutShort }: ReverseSliceResult): void {
    this.cutShort.push(...cutShort);
    for (const point of points) {
      const { row, breach } = point;
      this.frontier.push(row);
      const key = `${row.waterfall} ${row.defaultCount} ${row.stage}`;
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
        a.defaultCount - b.defaultCount ||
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
      notes: [...job.notes, ...notesOn(this.cutShort, job.upTo)],
      maxDefaultCount: job.defaults,
      upTo: job.upTo,
      searchedTo: this.cutShort.reduce((least, { upTo }) => Math.min(least, upTo), job.upTo),
      cutShort: this.cutShort,
      waterfalls: waterfallsOf(job.setup),
      coverTwo: [...this.coverTwo.values()],
      smallest,
      frontier: this.frontier,
    };
  }
}
