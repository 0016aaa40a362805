import { CLEARING_HOUSE, type Job, type JobReport, type TrialRow } from '@clearfall/contracts';
import { formatCents } from '@clearfall/money';
import { jobHash } from '../job-hash';
import type { FullRules, Trial } from './full-rules';
import { byLayer, type Outcome, type Payment, totalOf } from './outcome';

export function headingOf(
  job: Job,
): Pick<JobReport, 'name' | 'rulebook' | 'shocks' | 'notes' | 'input'> {
  const { setup, shocks, notes } = job;
  return {
    ...(setup.name !== undefined && { name: setup.name }),
    rulebook: setup.rules.rulebook,
    shocks: shocks.rows.length,
    notes,
    // With the hash, a member could test its guess at another's positions.
    input: { hash: jobHash(job), owner: CLEARING_HOUSE },
  };
}

/** It shows what named members would lose, so no member may see it. */
export function trialRow(rules: FullRules, { shock, set }: Trial, outcome: Outcome): TrialRow {
  return {
    shock: rules.nameOf(shock),
    defaults: rules.idsOf(set),
    loss: formatCents(outcome.loss.base + outcome.loss.irs),
    knockOnLoss: formatCents(outcome.knockOnLoss),
    layers: byLayer((layer) => formatCents(outcome.charged(layer))),
    haircuts: {
      houses: formatCents(outcome.houseHaircuts),
      customers: formatCents(outcome.charged('gains-haircut') - outcome.houseHaircuts),
    },
    missedAssessments: outcome.missedAssessments,
    owner: CLEARING_HOUSE,
  };
}

export function paymentRow(
  member: string,
  payment: Payment,
): Record<'member' | 'amount' | keyof Payment | 'owner', string> {
  return {
    member,
    amount: formatCents(totalOf(payment)),
    deposit: formatCents(payment.deposit),
    assessments: formatCents(payment.assessments),
    haircuts: formatCents(payment.haircuts),
    owner: member,
  };
}

/** An estimate in cents, which claims no more than whole dollars. */
export function wholeDollars(cents: number): string {
  return formatCents(BigInt(Math.round(cents / 100)) * 100n);
}

/** To six significant figures. */
export function chance(fraction: number): number {
  return Number(fraction.toPrecision(6));
}
