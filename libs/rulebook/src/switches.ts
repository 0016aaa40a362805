import type { Switches } from '@clearfall/contracts';
import type { ReadingId } from './readings';

/** Each switch, with what it does when on and the reading that it replaces. */
export const SWITCHES: Record<keyof Switches, { whenOn: string; replaces: ReadingId }> = {
  reuseReplenishedDeposits: {
    whenOn: 'One default may draw a deposit again after it is replenished.',
    replaces: 'deposit-once-per-default',
  },
  replenishmentOutsideCap: {
    whenOn: "Replenished deposits do not count toward the period's limit of 650%.",
    replaces: 'period-limit',
  },
  repayHaircutsFirst: {
    whenOn: 'A later gain pays back haircuts, then contributions, before assessments.',
    replaces: 'payback-order',
  },
  allOrNothingContributions: {
    whenOn: 'Offers are taken only if together they meet the whole shortfall.',
    replaces: 'offers-pro-rata',
  },
  repeatHaircutWindows: {
    whenOn: 'Each haircut window has its full length, however many one period has had.',
    replaces: 'five-days-per-period',
  },
  haircutsOnlyForVariation: {
    whenOn:
      'Haircuts meet only variation and permitted liquidation payments that are still unpaid. Every other resource meets costs first.',
    replaces: 'haircuts-for-any-loss',
  },
};

export const SWITCH_NAMES = Object.keys(SWITCHES) as (keyof Switches)[];

/** The ids that a figure cites: a reading's own, or the name of the switch that replaced it. */
export function restingOn(switches: Switches, ...readings: ReadingId[]): string[] {
  return readings.map(
    (id) => SWITCH_NAMES.find((name) => switches[name] && SWITCHES[name].replaces === id) ?? id,
  );
}
