import { type SweepJob, SWEPT_LAYERS } from '@clearfall/contracts';
import { once } from '../once';
import type { Slice } from '../plan';
import { type Screen, screenOf, UNDECIDED } from '../screen/screen';
import { CONTRIBUTION, FUND, HAIRCUT, total } from '../screen/waterfall-screen';
import { type Part, sampleSets, type SetVisitor, SetWalk } from '../sets';
import { candidatesOf } from '../trials/candidates';
import { type FullRules, fullRulesOf, trialOf } from '../trials/full-rules';
import { WHOLE_SHOCK } from '../trials/moves';
import { totalOf } from '../trials/outcome';
import { Statistics, type StatisticsResult } from './statistics';
import { type WorstPayment, WorstPayments } from './worst-payments';
import { type RankedTrial, WorstTrials } from './worst-trials';

export interface SweepSliceResult {
  kind: 'sweep';
  /** In the order of `SWEPT_LAYERS`. */
  reached: number[];
  byFullRules: number;
  houseHaircuts: number;
  customerHaircuts: number;
  worst: WorstPayment[];
  worstTrials: RankedTrial[];
  statistics?: StatisticsResult;
}

const sampleOf = once((job: SweepJob) =>
  job.sample ? sampleSets(candidatesOf(job), job.defaults, job.sample) : [],
);

/** The least that any set of defaulters leaves in the fund. */
function leastFundOf({ waterfalls: [waterfall] }: Screen, defaults: number): number {
  return waterfall ? total(waterfall.resources.deposits.toSorted().subarray(0, -defaults)) : 0;
}

class Tally implements SetVisitor {
  floor = 0;
  /** The trials with each combination of layers. */
  private readonly byLayers = new Float64Array(1 << SWEPT_LAYERS.length);
  private byFullRules = 0;
  private houseHaircuts = 0;
  private customerHaircuts = 0;
  private shock = 0;
  private readonly payments: Float64Array;
  private readonly screen: Screen;
  private readonly rules: FullRules;
  private readonly sets: SetWalk;
  private readonly worst: WorstPayments;
  private readonly worstTrials = new WorstTrials();
  private readonly statistics?: Statistics;
  /** A loss up to this costs no survivor anything. */
  private readonly leastContribution: number;
  private readonly leastFund: number;

  constructor(private readonly job: SweepJob) {
    this.screen = screenOf(job);
    this.payments = new Float64Array(job.setup.book.members.length);
    this.rules = fullRulesOf(job);
    this.worst = new WorstPayments(this.screen);
    const contributions = this.screen.waterfalls.map(({ resources }) => resources.contribution);
    this.leastContribution = Math.min(...contributions);
    this.sets = new SetWalk(candidatesOf(job), job.defaults, [0, this.leastContribution]);
    this.leastFund = leastFundOf(this.screen, job.defaults);
    if (job.statistics) {
      this.statistics = new Statistics(job.setup.book.members.length, candidatesOf(job));
    }
  }

  sweep(shock: number, part: Part): void {
    this.shock = shock;
    this.screen.mark(shock, WHOLE_SHOCK);
    this.worst.startShock(shock);
    this.setFloor();
    if (this.job.sample) {
      sampleOf(this.job).forEach((set, i) => i % part.of === part.index && this.visit(set));
      return;
    }
    this.sets.walk(this.screen.losses, this, part);
    const [withLoss = 0, inFund = 0] = this.sets.skipped;
    this.count(CONTRIBUTION, withLoss - inFund);
    this.count(this.leastContribution > 0 ? CONTRIBUTION | FUND : FUND, inFund);
  }

  visit(set: Int32Array): boolean {
    const layers = this.screen.cover(set);
    if (layers === UNDECIDED || (layers > CONTRIBUTION && !this.worst.offerScreened(set))) {
      this.runFullRules(set);
      return false;
    }
    let loss = 0;
    for (const waterfall of this.screen.waterfalls) {
      loss += waterfall.loss;
      if (!(layers & HAIRCUT)) continue;
      this.houseHaircuts += waterfall.houseHaircuts;
      this.customerHaircuts += waterfall.customerHaircuts;
    }
    this.note(set, layers, loss);
    if (this.statistics && layers > CONTRIBUTION) {
      const payments = this.payments.fill(0);
      for (const waterfall of this.screen.waterfalls) waterfall.addPayments(payments);
      for (const member of set) payments[member] = 0;
      this.statistics.addPayments(payments);
    }
    return false;
  }

  result(): SweepSliceResult {
    const reaching = (bit: number): number =>
      this.byLayers.reduce((sum, trials, layers) => (layers & (1 << bit) ? sum + trials : sum), 0);
    return {
      kind: 'sweep',
      reached: SWEPT_LAYERS.map((_, bit) => reaching(bit)),
      byFullRules: this.byFullRules,
      houseHaircuts: this.houseHaircuts,
      customerHaircuts: this.customerHaircuts,
      worst: this.worst.list(),
      worstTrials: this.worstTrials.trials,
      ...(this.statistics && { statistics: this.statistics.result() }),
    };
  }

  private runFullRules(set: Int32Array): void {
    const trial = trialOf(this.shock, set);
    const outcome = this.rules.run(trial);
    this.byFullRules++;
    this.houseHaircuts += Number(outcome.houseHaircuts);
    this.customerHaircuts += Number(outcome.charged('gains-haircut') - outcome.houseHaircuts);
    const layers = SWEPT_LAYERS.reduce(
      (bits, layer, bit) => (outcome.charged(layer) > 0n ? bits | (1 << bit) : bits),
      0,
    );
    this.note(set, layers, Number(outcome.loss.base + outcome.loss.irs));
    if (outcome.payments.size === 0) return;
    this.job.setup.book.members.forEach(({ id }, member) => {
      const cents = Number(totalOf(outcome.payments.get(id)));
      this.worst.offerExact(member, cents, trial);
      this.payments[member] = cents;
    });
    this.statistics?.addPayments(this.payments);
  }

  private note(set: Int32Array, layers: number, loss: number): void {
    this.count(layers, 1);
    if (layers > CONTRIBUTION) this.statistics?.addToMap(this.shock, set, loss);
    if (loss <= this.worstTrials.floor) return;
    this.worstTrials.offer({ ...trialOf(this.shock, set), loss });
    this.setFloor();
  }

  private count(layers: number, trials: number): void {
    this.byLayers[layers] = (this.byLayers[layers] ?? 0) + trials;
  }

  /**
   * A trial need only be counted if it cannot be among the worst, and stays within the contribution.
   * With one waterfall, that goes on into the fund, as far as it beats no member's worst.
   */
  private setFloor(): void {
    const [only, another] = this.screen.waterfalls;
    const intoFund = only && !another && !this.statistics;
    const share = intoFund ? this.worst.harmlessShareOf(only.resources.deposits) : 0;
    const harmless = this.leastContribution + Math.floor(share * this.leastFund);
    this.floor = this.screen.applies ? Math.min(harmless, this.worstTrials.floor) : -1;
  }
}

export function runSweepSlice(job: SweepJob, { from, to, part }: Slice): SweepSliceResult {
  const tally = new Tally(job);
  for (let shock = from; shock < to; shock++) tally.sweep(shock, part);
  return tally.result();
}
