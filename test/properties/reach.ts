// What the random scenarios must get to, so that a quiet audit means something.
import { type RunEvent, WATERFALLS } from '@clearfall/contracts';
import { SWITCH_NAMES } from '@clearfall/rulebook';
import { RULEBOOKS } from './random-book';
import { GUESSES } from './random-instructions';
import type { RandomRun } from './random-scenario';

export function reached({ scenario: { rules, cycles }, entries }: RandomRun): string[] {
  const outcomes = entries
    .flatMap((entry): RunEvent[] => entry.events)
    .flatMap((event) => {
      if (event.type === 'charged')
        return [`${event.waterfall} ${event.layer} ${event.total < 0n ? 'paid back' : 'drawn'}`];
      if (event.type === 'recovered') return [`${event.layer} recovered`];
      if (event.type === 'torn-up' && event.rows.length > 0) return [`${event.method} tear-up`];
      if (event.type === 'liquidated') return [`${event.method} ${event.outcome}`];
      return event.type === 'payment-missed' ? [event.cause] : [];
    });
  const instructions = cycles.flatMap(({ events }) => events.map(({ type }) => type));
  return [
    rules.rulebook,
    ...SWITCH_NAMES.filter((name) => rules.readings[name]),
    ...instructions,
    ...outcomes,
  ];
}

const MUTUAL = [
  'cme-contribution',
  'guaranty-fund',
  'assessment',
  'voluntary-contribution',
  'gains-haircut',
];
/** About one scenario in 300 gets to each of these, so only a long run must. */
export const RARE = ['use-reserves', 'irs voluntary-contribution paid back'];

export const TO_REACH = [
  ...RULEBOOKS,
  ...SWITCH_NAMES,
  ...Object.keys(GUESSES),
  ...WATERFALLS.flatMap((waterfall) =>
    MUTUAL.flatMap((layer) => [`${waterfall} ${layer} drawn`, `${waterfall} ${layer} paid back`]),
  ),
  ...MUTUAL.map((layer) => `${layer} recovered`),
  ...['voluntary', 'line-by-line', 'products', 'full', 'close-out'].map(
    (method) => `${method} tear-up`,
  ),
  ...['auction accepted', 'auction refused', 'sale accepted', 'sale refused', 'missed-assessment'],
];
