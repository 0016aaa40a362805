import type { Screen } from '../screen/screen';
import { Rates } from '../screen/waterfall-screen';
import { type Trial, trialOf } from '../trials/full-rules';

/** The trial in which a member pays most so far, and about how many cents. */
export interface WorstPayment extends Trial {
  member: number;
  cents: number;
}

/** A trial must beat the worst by more than a double's noise, so that the first of equals stays. */
export const MARGIN = 0.25;

/**
 * Each member's worst trial. A payment rises with the rates, so a member can beat its worst only if
 * it would at the highest rates yet seen for this shock. Those few are the contenders, and a trial
 * looks at nobody else.
 */
export class WorstPayments {
  private readonly cents: Float64Array;
  private readonly trials: (Trial | undefined)[];
  private highest: Rates[] = [];
  private contenders: number[] = [];
  private shock = 0;

  constructor(private readonly screen: Screen) {
    this.cents = new Float64Array(screen.losses.length);
    this.trials = Array.from(this.cents, () => undefined);
  }

  startShock(shock: number): void {
    this.shock = shock;
    this.highest = this.screen.waterfalls.map(() => new Rates());
    this.contenders = [];
  }

  /** Takes the trial just covered. False if only rounding can say whether some member pays at all. */
  offerScreened(set: Int32Array): boolean {
    if (this.raiseHighest()) this.findContenders();
    let trial: Trial | undefined;
    for (const member of this.contenders) {
      const paid = this.screen.paidBy(member);
      if (paid <= this.toBeat(member) || isAmong(member, set)) continue;
      if (this.cents[member] === 0 && paid < roundingOf(set)) return false;
      this.record(member, paid, (trial ??= trialOf(this.shock, set)));
    }
    if (trial) this.contenders = this.contenders.filter((member) => this.mayBeatWorst(member));
    return true;
  }

  offerExact(member: number, cents: number, trial: Trial): void {
    if (cents > this.toBeat(member)) this.record(member, cents, trial);
  }

  /** The largest share of these deposits that would beat nobody's worst, and at most all of them. */
  harmlessShareOf(deposits: Float64Array): number {
    let share = 1;
    for (let member = 0; member < deposits.length; member++) {
      const [worst, deposit] = [this.cents[member] ?? 0, deposits[member] ?? 0];
      if (worst < share * deposit) share = worst / deposit;
    }
    return share;
  }

  list(): WorstPayment[] {
    return this.trials.flatMap((trial, member) =>
      trial ? [{ member, cents: this.cents[member] ?? 0, ...trial }] : [],
    );
  }

  private record(member: number, cents: number, trial: Trial): void {
    this.cents[member] = cents;
    this.trials[member] = trial;
  }

  private toBeat(member: number): number {
    const worst = this.cents[member] ?? 0;
    return worst === 0 ? 0 : worst + MARGIN;
  }

  private raiseHighest(): boolean {
    const { waterfalls } = this.screen;
    let raised = false;
    for (let i = 0; i < waterfalls.length; i++) {
      const [high, now] = [this.highest[i], waterfalls[i]?.rates];
      if (!high || !now) continue;
      if (
        now.fund <= high.fund &&
        now.assessment <= high.assessment &&
        now.haircut <= high.haircut
      ) {
        continue;
      }
      high.fund = Math.max(high.fund, now.fund);
      high.assessment = Math.max(high.assessment, now.assessment);
      high.haircut = Math.max(high.haircut, now.haircut);
      raised = true;
    }
    return raised;
  }

  private findContenders(): void {
    this.contenders.length = 0;
    for (let member = 0; member < this.cents.length; member++) {
      if (this.mayBeatWorst(member)) this.contenders.push(member);
    }
  }

  private mayBeatWorst(member: number): boolean {
    const { waterfalls } = this.screen;
    let most = 0;
    for (let i = 0; i < waterfalls.length; i++) {
      const rates = this.highest[i];
      if (rates) most += waterfalls[i]?.paidBy(member, rates) ?? 0;
    }
    return most > this.toBeat(member);
  }
}

function isAmong(member: number, set: Int32Array): boolean {
  for (let i = 0; i < set.length; i++) if (set[i] === member) return true;
  return false;
}

/** Each default splits up to three layers in two waterfalls, and a split is off by under a cent. */
export function roundingOf(set: { length: number }): number {
  return 6 * set.length;
}
