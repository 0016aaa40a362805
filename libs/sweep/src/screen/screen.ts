import type { Setup, Shocks } from '@clearfall/contracts';
import { type Cents, contractValue, divideRounded, toFraction } from '@clearfall/money';
import { itemAt, once } from '../once';
import { type FullRules, fullRulesOf } from '../trials/full-rules';
import { type Fraction, movedPrice } from '../trials/moves';
import { type Scope, scopeOf, waterfallsOf } from './scope';
import { ASSESSMENT, WaterfallScreen } from './waterfall-screen';

/** In place of a trial's layers, when only the full rules can tell. */
export const UNDECIDED = -1;

interface Future {
  price: Fraction;
  multiplier: Fraction;
  value: Cents;
}

/** Decides trials of one cycle quickly, or says that it cannot. `mark` a shock, then `cover` sets. */
export class Screen {
  readonly scope: Scope;
  readonly waterfalls: WaterfallScreen[];
  /** Each member's loss beyond its collateral, in all waterfalls. */
  readonly losses: Float64Array;
  /** Whether it can decide any trial of the shock that was marked last. */
  applies = false;

  private readonly gains: Float64Array;
  /** Left out if a swap or another currency needs settlement's own valuation. */
  private readonly futures?: Future[];

  constructor(private readonly rules: FullRules) {
    const { setup } = rules;
    const { members, contracts } = setup.book;
    this.scope = scopeOf(setup);
    this.waterfalls = waterfallsOf(setup).map((waterfall) => new WaterfallScreen(setup, waterfall));
    this.losses = new Float64Array(members.length);
    this.gains = new Float64Array(contracts.length);
    if (contracts.some(({ swap, currency }) => swap || currency !== 'USD')) return;
    this.futures = contracts.map(({ price, multiplier }) => ({
      price: toFraction(price),
      multiplier: toFraction(multiplier),
      value: contractValue(price, multiplier),
    }));
  }

  mark(shock: number, thousandths: number): void {
    const { losses, gains } = this;
    this.setGains(shock, thousandths);
    this.applies = this.scope !== 'none';
    losses.fill(0);
    for (const waterfall of this.waterfalls) {
      if (!waterfall.mark(gains)) this.applies = false;
      for (let i = 0; i < losses.length; i++) {
        losses[i] = (losses[i] ?? 0) + (waterfall.losses[i] ?? 0);
      }
    }
  }

  /** The layers that are charged in any waterfall, or `UNDECIDED`. */
  cover(set: Int32Array): number {
    if (!this.applies) return UNDECIDED;
    let layers = 0;
    for (const waterfall of this.waterfalls) {
      layers |= waterfall.cover(set);
      if (waterfall.tooClose) return UNDECIDED;
    }
    return layers & ASSESSMENT && this.scope !== 'all' ? UNDECIDED : layers;
  }

  /** About what a survivor pays in the trial that was covered last. */
  paidBy(member: number): number {
    let paid = 0;
    for (const waterfall of this.waterfalls) paid += waterfall.paidBy(member, waterfall.rates);
    return paid;
  }

  private setGains(shock: number, thousandths: number): void {
    const { futures, gains, rules } = this;
    if (!futures) {
      gains.fill(0).set(rules.unitGains(shock, thousandths).map(Number));
      return;
    }
    rules.columns.contractMoves(itemAt(rules.shocks.rows, shock).moves).forEach((move, i) => {
      gains[i] = 0;
      if (!move) return;
      const { price, multiplier, value } = itemAt(futures, i);
      const [units, scale] = movedPrice(price, move, thousandths);
      gains[i] = Number(divideRounded(units * multiplier[0] * 100n, scale * multiplier[1]) - value);
    });
  }
}

export const screenOf = once(
  (job: { setup: Setup; shocks: Shocks }) => new Screen(fullRulesOf(job)),
);
