// The parts of a charge's explanation that the layers share.
import type { PaymentRow, Rules } from '@clearfall/contracts';
import type { Cents } from '@clearfall/money';
import { restingOn } from '@clearfall/rulebook';
import type { Survivor } from './limits';
import type { State } from './state';

export function memberRow(
  { member }: Survivor,
  amount: Cents | undefined,
  amounts: Record<string, Cents>,
): PaymentRow {
  return { party: member.id, owner: member.id, amount: amount ?? 0n, amounts };
}

export function capsOf({ parameters }: Rules): Record<string, string> {
  return {
    defaultCap: parameters.baseAssessmentCap,
    periodCap: parameters.basePeriodAssessmentCap,
  };
}

export function fundReadings(state: State): string[] {
  const several = state.defaults.length > 1 ? (['order-of-defaults', 'period-limit'] as const) : [];
  const { readings } = state.rules;
  return restingOn(readings, 'deposit-once-per-default', 'replenishment', ...several, 'rounding');
}

export function assessmentReadings(state: State, survivors: readonly Survivor[]): string[] {
  const partners = survivors.some(({ member }) => member.kind !== 'clearing-member');
  return restingOn(
    state.rules.readings,
    'deposit-once-per-default',
    'period-limit',
    ...(state.defaults.length > 1 ? (['order-of-defaults'] as const) : []),
    ...(partners ? (['partners-not-assessed'] as const) : []),
    'call-times',
    'rounding',
  );
}
