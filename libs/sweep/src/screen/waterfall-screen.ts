// The priority of payments for one cycle, on totals. Amounts are whole cents in doubles, so every
// total is exact. Only a member's share of one is an estimate, off by the cents of rounding.
import type { Setup, Waterfall } from '@clearfall/contracts';
import { type Groups, groupsOf } from './groups';
import { type Resources, resourcesOf } from './resources';

/** A trial's layers, as bits in the order of `SWEPT_LAYERS`. */
export const CONTRIBUTION = 1;
export const FUND = 2;
export const ASSESSMENT = 4;
export const HAIRCUT = 8;
export const UNCOVERED = 16;

/** Leaves room to add the few totals that a trial needs without passing 2^53. */
const LARGEST_EXACT = 2 ** 50;

/** What survivors pay for each cent of deposit, of assessment weight, and of house collect. */
export class Rates {
  fund = 0;
  assessment = 0;
  haircut = 0;
}

export function total(amounts: Float64Array): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

function without(whole: number, amounts: Float64Array, set: Int32Array): number {
  let rest = whole;
  for (let i = 0; i < set.length; i++) rest -= amounts[set[i] ?? 0] ?? 0;
  return rest;
}

export class WaterfallScreen {
  readonly resources: Resources;
  readonly totals: Record<'deposits' | 'weights' | 'caps' | 'periodCaps', number>;

  // Set by `mark`, for one shock.
  /** What each member's collateral would leave of its house loss. */
  readonly losses: Float64Array;
  readonly houseCollects: Float64Array;
  collects = 0;
  private allHouseCollects = 0;

  // Set by `cover`, for one trial.
  readonly rates = new Rates();
  loss = 0;
  houseHaircuts = 0;
  customerHaircuts = 0;
  /** The rounding of members' caps could decide which layers it reaches. */
  tooClose = false;

  private readonly groups: Groups;
  private readonly variation: Float64Array;
  /** Members in the order in which rising assessments meet their caps. */
  private readonly firstCapped: number[];
  private readonly resourcesAreExact: boolean;

  constructor(
    setup: Setup,
    readonly waterfall: Waterfall,
  ) {
    this.resources = resourcesOf(setup, waterfall);
    const { contribution, collateral, deposits, weights, caps, periodCaps } = this.resources;
    this.totals = {
      deposits: total(deposits),
      weights: total(weights),
      caps: total(caps),
      periodCaps: total(periodCaps),
    };
    this.resourcesAreExact =
      contribution + total(collateral) + this.totals.periodCaps < LARGEST_EXACT;
    this.groups = groupsOf(setup, waterfall);
    this.variation = new Float64Array(this.groups.count);
    this.losses = new Float64Array(deposits.length);
    this.houseCollects = new Float64Array(deposits.length);
    const level = (member: number): number => (periodCaps[member] ?? 0) / (weights[member] ?? 0);
    this.firstCapped = [...weights.keys()]
      .filter((member) => weights[member] !== 0)
      .sort((a, b) => level(a) - level(b));
  }

  /** Takes each contract's gain per unit. False if the amounts are too large to be exact. */
  mark(gains: Float64Array): boolean {
    const { variation, losses, houseCollects } = this;
    variation.fill(0);
    let turnover = 0;
    for (const { contract, groups, quantities, gross } of this.groups.holdings) {
      const gain = gains[contract] ?? 0;
      if (gain === 0) continue;
      turnover += gross * Math.abs(gain);
      for (let i = 0; i < groups.length; i++) {
        const group = groups[i] ?? 0;
        variation[group] = (variation[group] ?? 0) + gain * (quantities[i] ?? 0);
      }
    }
    const { collateral } = this.resources;
    let collects = 0;
    for (let member = 0; member < losses.length; member++) {
      const gain = variation[member] ?? 0;
      losses[member] = Math.max(-gain - (collateral[member] ?? 0), 0);
      collects += houseCollects[member] = Math.max(gain, 0);
    }
    this.allHouseCollects = collects;
    for (let i = losses.length; i < variation.length; i++)
      collects += Math.max(variation[i] ?? 0, 0);
    this.collects = collects;
    return this.resourcesAreExact && turnover < LARGEST_EXACT;
  }

  /** 802.B.1 and 802.B.7, or 8G802.B. Gives the layers that are charged. */
  cover(set: Int32Array): number {
    const { rates, losses } = this;
    const { contribution, deposits } = this.resources;
    let [loss, fund] = [0, this.totals.deposits];
    for (let i = 0; i < set.length; i++) {
      const member = set[i] ?? 0;
      loss += losses[member] ?? 0;
      fund -= deposits[member] ?? 0;
    }
    this.loss = loss;
    this.tooClose = false;
    rates.fund = rates.assessment = rates.haircut = this.houseHaircuts = this.customerHaircuts = 0;
    let layers = loss > 0 && contribution > 0 ? CONTRIBUTION : 0;
    const pastContribution = loss - contribution;
    if (pastContribution <= 0) return layers;
    if (fund > 0) {
      layers |= FUND;
      rates.fund = Math.min(pastContribution / fund, 1);
    }
    return pastContribution <= fund ? layers : layers | this.assess(set, contribution + fund);
  }

  /** What a survivor pays at these rates. It rises with each of them. */
  paidBy(member: number, { fund, assessment, haircut }: Rates): number {
    const { deposits, weights, periodCaps } = this.resources;
    return (
      fund * (deposits[member] ?? 0) +
      Math.min(assessment * (weights[member] ?? 0), periodCaps[member] ?? 0) +
      haircut * (this.houseCollects[member] ?? 0)
    );
  }

  /** Adds `paidBy` for every member. Most trials stop in the fund, and get a loop of their own. */
  addPayments(payments: Float64Array): void {
    const { rates } = this;
    if (rates.assessment > 0 || rates.haircut > 0) {
      for (let i = 0; i < payments.length; i++)
        payments[i] = (payments[i] ?? 0) + this.paidBy(i, rates);
      return;
    }
    const [rate, deposits] = [rates.fund, this.resources.deposits];
    for (let i = 0; i < payments.length; i++)
      payments[i] = (payments[i] ?? 0) + rate * (deposits[i] ?? 0);
  }

  private assess(set: Int32Array, prefunded: number): number {
    const need = this.loss - prefunded;
    const cap = without(this.totals.caps, this.resources.caps, set);
    let assessed = Math.min(need, cap);
    if (need > cap && this.waterfall === 'base') assessed = this.assessInTurn(set, prefunded, cap);
    if (assessed > 0) this.rates.assessment = this.assessmentRate(set, assessed);
    const layers = assessed > 0 ? ASSESSMENT : 0;
    return assessed === need ? layers : layers | this.cut(set, need - assessed);
  }

  /** Base caps each default's assessments, and defaults are covered in id order. */
  private assessInTurn(set: Int32Array, prefunded: number, cap: number): number {
    const periodCap = without(this.totals.periodCaps, this.resources.periodCaps, set);
    let [left, assessed, last] = [prefunded, 0, -1];
    for (let turn = 0; turn < set.length; turn++) {
      let member = this.losses.length;
      for (let i = 0; i < set.length; i++) {
        const other = set[i] ?? 0;
        if (other > last && other < member) member = other;
      }
      last = member;
      const need = Math.max((this.losses[member] ?? 0) - left, 0);
      left = Math.max(left - (this.losses[member] ?? 0), 0);
      const room = Math.min(cap, periodCap - assessed);
      this.tooClose ||= need > 0 && assessed > 0 && Math.abs(need - room) < this.rounding(set);
      assessed += Math.min(need, room);
    }
    return assessed;
  }

  /** Earlier splits can leave each member's room under the period's cap off by a few cents. */
  rounding(set: { length: number }): number {
    return 4 * set.length * this.losses.length;
  }

  /** What a capped member cannot take is spread over the rest (8G802.B.1.iii). */
  private assessmentRate(set: Int32Array, assessed: number): number {
    const { weights, periodCaps } = this.resources;
    let weight = without(this.totals.weights, weights, set);
    let [rest, rate] = [assessed, assessed / weight];
    if (this.waterfall === 'base') return rate;
    for (const member of this.firstCapped) {
      if (set.includes(member)) continue;
      rate = rest / weight;
      if (rate * (weights[member] ?? 0) < (periodCaps[member] ?? 0)) break;
      rest -= periodCaps[member] ?? 0;
      weight -= weights[member] ?? 0;
    }
    return rate;
  }

  private cut(set: Int32Array, short: number): number {
    if (!this.resources.hasHaircuts) return UNCOVERED;
    const houses = without(this.allHouseCollects, this.houseCollects, set);
    const collects = this.collects - this.allHouseCollects + houses;
    this.tooClose ||= Math.abs(short - collects) < this.rounding(set);
    if (collects === 0) return UNCOVERED;
    this.rates.haircut = Math.min(short / collects, 1);
    this.houseHaircuts = this.rates.haircut * houses;
    this.customerHaircuts = this.rates.haircut * (collects - houses);
    return short > collects ? HAIRCUT | UNCOVERED : HAIRCUT;
  }
}
