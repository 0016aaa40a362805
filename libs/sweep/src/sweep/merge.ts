import { type SweepJob, type SweepReport, SWEPT_LAYERS } from '@clearfall/contracts';
import { formatCents, min, parseCents } from '@clearfall/money';
import { itemAt } from '../once';
import { setsIn } from '../plan';
import { candidatesOf } from '../trials/candidates';
import { type FullRules, fullRulesOf, type Trial } from '../trials/full-rules';
import { byLayer, type Outcome, totalOf } from '../trials/outcome';
import { chance, headingOf, paymentRow, trialRow, wholeDollars } from '../trials/rows';
import type { SweepSliceResult } from './slice';
import { Statistics } from './statistics';
import { MARGIN, roundingOf, type WorstPayment } from './worst-payments';
import { WorstTrials } from './worst-trials';

/** Runs each different trial once, and each shock's trials together. Rows keep the trials' order. */
function throughFullRules<T extends Trial, Row>(
  rules: FullRules,
  trials: readonly T[],
  rowOf: (trial: T, outcome: Outcome) => Row,
): Row[] {
  const keyed = trials.map((trial, place) => ({
    trial,
    place,
    key: `${trial.shock} ${trial.set}`,
  }));
  const rows: Row[] = [];
  let last: { key: string; outcome: Outcome } | undefined;
  for (const { trial, place, key } of keyed.sort((a, b) => +(a.key > b.key) - +(a.key < b.key))) {
    if (last?.key !== key) last = { key, outcome: rules.run(trial) };
    rows[place] = rowOf(trial, last.outcome);
  }
  return rows;
}

export class SweepMerge {
  private readonly reached = SWEPT_LAYERS.map(() => 0);
  private byFullRules = 0;
  private houseHaircuts = 0;
  private customerHaircuts = 0;
  private readonly worst = new Map<number, WorstPayment>();
  private readonly worstTrials = new WorstTrials();
  private readonly statistics?: Statistics;
  private readonly rules: FullRules;

  constructor(private readonly job: SweepJob) {
    this.rules = fullRulesOf(job);
    if (job.statistics) {
      this.statistics = new Statistics(job.setup.book.members.length, candidatesOf(job));
    }
  }

  add(slice: SweepSliceResult): void {
    slice.reached.forEach((trials, i) => (this.reached[i] = (this.reached[i] ?? 0) + trials));
    this.byFullRules += slice.byFullRules;
    this.houseHaircuts += slice.houseHaircuts;
    this.customerHaircuts += slice.customerHaircuts;
    for (const worst of slice.worst) {
      const soFar = this.worst.get(worst.member);
      if (!soFar || worst.cents > soFar.cents + MARGIN) this.worst.set(worst.member, worst);
    }
    for (const trial of slice.worstTrials) this.worstTrials.offer(trial);
    if (slice.statistics) this.statistics?.merge(slice.statistics);
  }

  finish(): SweepReport {
    const { job, rules } = this;
    const sets = Number(setsIn(job));
    const trials = sets * job.shocks.rows.length;
    const reached = byLayer((_, i) => this.reached[i] ?? 0);
    const withHaircuts = Math.max(reached['gains-haircut'], 1);
    const worst = this.worstRows();
    return {
      trials,
      reached,
      worst,
      kind: 'sweep',
      ...headingOf(job),
      defaultCount: job.defaults,
      sets,
      byFullRules: this.byFullRules,
      meanHaircuts: {
        houses: wholeDollars(this.houseHaircuts / withHaircuts),
        customers: wholeDollars(this.customerHaircuts / withHaircuts),
      },
      worstTrials: throughFullRules(rules, this.worstTrials.trials, (trial, outcome) =>
        trialRow(rules, trial, outcome),
      ),
      ...(this.statistics && { statistics: this.describe(this.statistics, trials, worst) }),
    };
  }

  private worstRows(): SweepReport['worst'] {
    const { rules, job } = this;
    const inOrder = [...this.worst.values()].sort((a, b) => a.member - b.member);
    return throughFullRules(rules, inOrder, ({ member, cents, shock, set }, { payments }) => {
      const { id } = itemAt(job.setup.book.members, member);
      const payment = payments.get(id);
      const trial = { shock: rules.nameOf(shock), defaults: rules.idsOf(set) };
      // A report never rests on a screen that has come apart from the rules.
      if (!payment || Math.abs(Number(totalOf(payment)) - cents) > 100 + roundingOf(set)) {
        throw new Error(`The screen and the rules differ on ${id} in ${JSON.stringify(trial)}`);
      }
      const { amount, ...parts } = paymentRow(id, payment);
      return { ...{ member: id, amount, ...trial }, ...parts };
    });
  }

  private describe(
    statistics: Statistics,
    trials: number,
    worst: SweepReport['worst'],
  ): SweepReport['statistics'] {
    const { rules } = this;
    const worstOf = new Map(worst.map(({ member, amount }) => [member, parseCents(amount)]));
    const members = this.job.setup.book.members.map(({ id }, member) => {
      const histogram = statistics.histograms.of(member);
      const { top } = histogram.binAt(Math.ceil((99 * trials) / 100), trials);
      return {
        member: id,
        trialsPaying: histogram.size,
        chanceOfPaying: chance(histogram.size / trials),
        mean: wholeDollars(itemAt(statistics.totals, member) / trials),
        percentile99: formatCents(min(top, worstOf.get(id) ?? 0n)),
        owner: id,
      };
    });
    const pairs = throughFullRules(rules, statistics.result().pairs, (trial, outcome) => ({
      pair: rules.idsOf(statistics.pairAt(trial.cell)),
      ...trialRow(rules, trial, outcome),
    }));
    return { members, pairMembers: rules.idsOf(statistics.axis), pairs };
  }
}
