import type { Cycle, InstructionOf, Member, Rules, Waterfall } from '@clearfall/contracts';
import { least, positivePart, Tally, timesTowardZero, total } from './arithmetic';
import { businessDaysAfter } from './business-days';
import type { DefaultRecord } from './default-record';

export interface Terms {
  fund: bigint;
  maxAssessment: bigint;
  /** Partners and participating exchanges are not. */
  assessed: boolean;
}

export interface Period {
  number: number;
  lastDay: string;
  /** The requirements that fix its limits. */
  terms: Map<string, Terms>;
  contributed: bigint;
  drawn: Tally;
  assessed: Tally;
  haircutDays: number;
}

const NO_TERMS: Terms = { fund: 0n, maxAssessment: 0n, assessed: false };

/** One waterfall's deposits and limits: what each layer has available to a default (802.B.1, 802.H). */
export class Fund {
  private readonly terms = new Map<string, Terms>();
  private latest?: Period;
  private readonly unreplenished = new Map<string, { backOn: string; amount: bigint }[]>();
  /** The last period for which each withdrawn member answers. */
  private readonly withdrawn = new Map<string, number>();
  private readonly returnedFrom = new Map<string, string>();
  private readonly released = new Set<string>();

  constructor(
    private readonly waterfall: Waterfall,
    private readonly rules: Rules,
    private readonly members: readonly Member[],
    private readonly defaulters: ReadonlySet<string>,
  ) {
    for (const member of members) {
      const fund = member[`${waterfall}Fund`];
      this.terms.set(member.id, {
        fund,
        maxAssessment: member.irsMaxAssessment,
        assessed: member.kind === 'clearing-member',
      });
    }
  }

  running(date: string): Period | undefined {
    return this.latest && date <= this.latest.lastDay ? this.latest : undefined;
  }

  requirement(member: string): bigint {
    return this.released.has(member) ? 0n : (this.terms.get(member)?.fund ?? 0n);
  }

  /** Starts or extends a cooling-off period. */
  coolOff(date: string): { period: Period; terms: Map<string, Terms> } {
    const period = this.running(date) ?? {
      number: (this.latest?.number ?? 0) + 1,
      lastDay: date,
      terms: new Map(this.terms),
      contributed: 0n,
      drawn: new Tally(),
      assessed: new Tally(),
      haircutDays: 0,
    };
    const days = this.rules.parameters[`${this.waterfall}CoolingOffDays`];
    period.lastDay = businessDaysAfter(date, days);
    this.latest = period;
    return { period, terms: this.waterfall === 'base' ? period.terms : new Map(this.terms) };
  }

  revise({ funds, maxAssessments, reason }: InstructionOf<'requirements'>, date: string): void {
    const [newFunds, newMaximums] = [funds, maxAssessments].map(
      (of) => new Map(Object.entries(of)),
    );
    const raises = this.waterfall === 'irs' && reason === 'own-business';
    const limits = raises ? this.running(date)?.terms : undefined;
    for (const [member, old] of this.terms) {
      if (!newFunds?.has(member) && !newMaximums?.has(member)) continue;
      const fund = newFunds?.get(member) ?? old.fund;
      const maxAssessment = newMaximums?.get(member) ?? old.maxAssessment;
      this.terms.set(member, { ...old, fund, maxAssessment });
      const fixed = limits?.get(member) ?? NO_TERMS;
      const more = old.assessed ? maxAssessment - fixed.maxAssessment : 0n;
      if (fund + more > fixed.fund) limits?.set(member, { ...fixed, fund, maxAssessment });
    }
  }

  withdraw(member: string, releaseFrom: string): void {
    if (!this.withdrawn.has(member)) this.withdrawn.set(member, this.latest?.number ?? 0);
    this.returnedFrom.set(member, releaseFrom);
  }

  hasLeft(member: string): boolean {
    return this.withdrawn.has(member);
  }

  /** 818.C: a deposit that has been netted is gone, and its member answers for nothing more. */
  release(member: string): void {
    this.withdrawn.set(member, 0);
    this.released.add(member);
  }

  isReleased(member: string): boolean {
    return this.released.has(member);
  }

  replenish({ date, session }: Cycle): void {
    for (const [member, draws] of this.unreplenished) {
      const owed = draws.filter(
        ({ backOn }) => backOn > date || (backOn === date && session === 'intraday'),
      );
      this.unreplenished.set(member, owed);
    }
  }

  /** A payback, which is negative, cancels the latest draws not yet replenished. */
  draw(member: string, amount: bigint, date: string): void {
    const draws = this.unreplenished.get(member) ?? [];
    this.unreplenished.set(member, draws);
    if (amount > 0n) draws.push({ backOn: businessDaysAfter(date, 1), amount });
    let back = positivePart(-amount);
    for (const draw of draws.toReversed()) {
      const cancelled = least(back, draw.amount);
      draw.amount -= cancelled;
      back -= cancelled;
    }
  }

  /** What is in a deposit on a date, whatever any one default may use of it. */
  deposit(member: string, date: string): bigint {
    if (this.released.has(member) || date >= (this.returnedFrom.get(member) ?? '9999')) return 0n;
    const period = this.running(date);
    const terms = period && this.waterfall === 'base' ? period.terms : this.terms;
    return this.holds(member, terms.get(member)?.fund ?? 0n, period);
  }

  answersFor(member: string, { period }: DefaultRecord): boolean {
    return (
      !this.defaulters.has(member) && period.number <= (this.withdrawn.get(member) ?? Infinity)
    );
  }

  contribution({ period }: DefaultRecord): bigint {
    return this.rules.parameters[`${this.waterfall}Contribution`] - period.contributed;
  }

  deposits(record: DefaultRecord): Tally {
    const reuse = this.rules.readings.reuseReplenishedDeposits;
    return this.survivors(record, ({ id }, { fund }) => {
      const used = reuse ? 0n : record.charged('guaranty-fund').at(id);
      return least(this.holds(id, fund, record.period), fund - used);
    });
  }

  assessable(record: DefaultRecord): Tally {
    const { period } = record;
    return this.survivors(record, ({ id }, terms) => {
      if (terms.fund === 0n) return 0n;
      const forDefault = this.cap(terms, 'baseAssessmentCap') - record.charged('assessment').at(id);
      const forPeriod =
        this.cap(period.terms.get(id), 'basePeriodAssessmentCap') - period.assessed.at(id);
      return least(forDefault, forPeriod, this.room(id, period) ?? forPeriod);
    });
  }

  private holds(member: string, fund: bigint, period: Period | undefined): bigint {
    const draws = this.unreplenished.get(member) ?? [];
    const left = fund - total(draws.map(({ amount }) => amount));
    return positivePart(least(left, (period && this.room(member, period)) ?? left));
  }

  /** Under the limit on deposit used plus assessments, if there is one. */
  private room(member: string, period: Period): bigint | undefined {
    if (this.rules.readings.replenishmentOutsideCap) return undefined;
    const terms = period.terms.get(member) ?? NO_TERMS;
    const limit = terms.fund + this.cap(terms, 'basePeriodAssessmentCap');
    return limit - period.drawn.at(member) - period.assessed.at(member);
  }

  private cap(terms = NO_TERMS, ratio: 'baseAssessmentCap' | 'basePeriodAssessmentCap'): bigint {
    if (!terms.assessed) return 0n;
    if (this.waterfall === 'irs') return terms.maxAssessment;
    return timesTowardZero(terms.fund, this.rules.parameters[ratio]);
  }

  private survivors(
    record: DefaultRecord,
    amountOf: (member: Member, terms: Terms) => bigint,
  ): Tally {
    const liable = this.members.filter(({ id }) => this.answersFor(id, record));
    return Tally.of(
      liable.map((member) => [
        member.id,
        positivePart(amountOf(member, record.terms.get(member.id) ?? NO_TERMS)),
      ]),
    );
  }
}
