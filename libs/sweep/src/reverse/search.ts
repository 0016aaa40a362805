import { type ReverseJob, type Stage, SWEPT_LAYERS, type Waterfall } from '@clearfall/contracts';
import { type Screen, screenOf, UNDECIDED } from '../screen/screen';
import type { WaterfallScreen } from '../screen/waterfall-screen';
import { SetWalk } from '../sets';
import { candidatesOf } from '../trials/candidates';
import { type FullRules, fullRulesOf, type Trial, trialOf } from '../trials/full-rules';
import { WHOLE_SHOCK } from '../trials/moves';
import type { Outcome } from '../trials/outcome';

/** The nth is passed when anything falls beyond the nth of `SWEPT_LAYERS`, counting from 0. */
export const STAGES: readonly Stage[] = [
  'fund-reached',
  'fund-exhausted',
  'assessments-exhausted',
  'uncovered',
];

const FUND_EXHAUSTED = STAGES.indexOf('fund-exhausted');

export function passes(outcome: Outcome, waterfall: Waterfall, stage: number): boolean {
  return SWEPT_LAYERS.slice(stage + 1).some((layer) => outcome.layers[waterfall][layer] > 0n);
}

export interface Breach extends Trial {
  thousandths: number;
}

/**
 * Finds the smallest multiple of a shock at which some set of defaulters passes a stage. Losses grow
 * with the multiple and resources do not, so a set that passes at one passes at all above it.
 */
export class BreachSearch {
  private readonly screen: Screen;
  private readonly rules: FullRules;
  private readonly sets: SetWalk;
  private readonly keys: Float64Array;

  constructor(
    private readonly job: ReverseJob,
    private readonly waterfall: WaterfallScreen,
    private readonly shock: number,
    private readonly count: number,
  ) {
    this.screen = screenOf(job);
    this.rules = fullRulesOf(job);
    this.sets = new SetWalk(candidatesOf(job), count);
    this.keys = new Float64Array(this.screen.losses.length);
  }

  /** No stage is passed before the one above it, so each search starts where the last ended. */
  breaches(): Breach[] {
    const found: Breach[] = [];
    const limit = this.largestMultiple();
    for (let stage = 0; stage < STAGES.length; stage++) {
      const breach = this.smallest(stage, (found.at(-1)?.thousandths ?? 0) - 1, limit);
      if (!breach) break;
      found.push(breach);
    }
    return found;
  }

  /** A large multiple of a move in rates gives a curve that cannot be built. */
  private largestMultiple(): number {
    let thousandths = this.job.upTo * WHOLE_SHOCK;
    if (!this.job.setup.book.swapMarket) return thousandths;
    while (thousandths > WHOLE_SHOCK && !this.rules.canMark(this.shock, thousandths)) {
      thousandths = Math.max(Math.floor(thousandths * 0.8), WHOLE_SHOCK);
    }
    return thousandths;
  }

  private smallest(stage: number, safe: number, limit: number): Breach | undefined {
    let best: Breach | undefined;
    for (let ceiling = limit; ceiling > safe;) {
      const set = this.anySetPassing(stage, ceiling);
      if (!set) break;
      let [low, high] = [safe, ceiling];
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        this.screen.mark(this.shock, middle);
        if (this.setPasses(set, stage, middle)) high = middle;
        else low = middle;
      }
      best = { ...trialOf(this.shock, set), thousandths: high };
      ceiling = high - 1;
    }
    return best;
  }

  private anySetPassing(stage: number, thousandths: number): Int32Array | undefined {
    this.screen.mark(this.shock, thousandths);
    // No stage beyond the fund is passed without exhausting it, whoever then misses an assessment.
    const floor = this.setKeys(this.screens(stage) ? stage : FUND_EXHAUSTED);
    let found: Int32Array | undefined;
    this.sets.walk(this.keys, {
      floor: this.screens(FUND_EXHAUSTED) ? floor : -1,
      visit: (set) => {
        if (this.setPasses(set, stage, thousandths)) found = set.slice();
        return found !== undefined;
      },
    });
    return found;
  }

  /** A missed assessment comes too late to change the fund's stages, but for another waterfall's. */
  private screens(stage: number): boolean {
    const { applies, scope, waterfalls } = this.screen;
    return applies && (scope === 'all' || (stage <= FUND_EXHAUSTED && waterfalls.length === 1));
  }

  /**
   * A defaulter brings its loss, and takes away what it would have given as a survivor. A set cannot
   * pass unless these add up to more than all members' resources, which is what this returns.
   */
  private setKeys(stage: number): number {
    const { resources, totals, losses, houseCollects, collects } = this.waterfall;
    const layers: [Float64Array, number][] = [
      [losses, resources.contribution],
      [resources.deposits, totals.deposits],
      [resources.caps, totals.caps],
    ];
    if (resources.hasHaircuts) layers.push([houseCollects, collects]);
    this.keys.fill(0);
    let floor = 0;
    for (const [amounts, whole] of layers.slice(0, stage + 1)) {
      amounts.forEach((amount, member) => (this.keys[member] = (this.keys[member] ?? 0) + amount));
      floor += whole;
    }
    return stage < 2 ? floor : floor - this.waterfall.rounding({ length: this.count });
  }

  /** The screen must be marked at this multiple. */
  private setPasses(set: Int32Array, stage: number, thousandths: number): boolean {
    const { screen, waterfall } = this;
    const decided = screen.cover(set) !== UNDECIDED;
    const onlyForLiquidity = screen.scope !== 'all' && this.screens(stage) && !waterfall.tooClose;
    if (decided || onlyForLiquidity) return waterfall.cover(set) >> (stage + 1) > 0;
    const outcome = this.rules.run(trialOf(this.shock, set), thousandths);
    return passes(outcome, waterfall.waterfall, stage);
  }
}
