import { type ReverseJob, type Stage, SWEPT_LAYERS, type Waterfall } from '@clearfall/contracts';
import { type Screen, screenOf, UNDECIDED } from '../screen/screen';
import type { WaterfallScreen } from '../screen/waterfall-screen';
import { SetWalk } from '../sets';
import { candidatesOf } from '../trials/candidates';
import { type FullRules, fullRulesOf, type Trial, trialOf } from '../trials/full-rules';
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
 * Finds the smallest multiple of a shock at which some set of defaulters passes a stage. Within one
 * of `stepsOf`, a set that passes at one multiple is taken to pass at all above it.
 */
export class BreachSearch {
  /** For each stage that has been passed so far. */
  readonly breaches: Breach[] = [];
  /** No set passes the next stage at this multiple or below. */
  private safe = -1;
  private readonly screen: Screen;
  private readonly rules: FullRules;
  private readonly sets: SetWalk;
  private readonly keys: Float64Array;

  constructor(
    job: ReverseJob,
    readonly waterfall: WaterfallScreen,
    private readonly shock: number,
    readonly count: number,
  ) {
    this.screen = screenOf(job);
    this.rules = fullRulesOf(job);
    this.sets = new SetWalk(candidatesOf(job), count);
    this.keys = new Float64Array(this.screen.losses.length);
  }

  get isDone(): boolean {
    return this.breaches.length === STAGES.length;
  }

  /** No stage is passed before the one above it, so each search starts where the last ended. */
  advanceTo(step: number): void {
    while (!this.isDone) {
      const breach = this.smallest(this.breaches.length, this.safe, step);
      this.safe = breach ? breach.thousandths - 1 : step;
      if (!breach) return;
      this.breaches.push(breach);
    }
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
