import type { ReportRules } from '@clearfall/contracts';
import { PROPOSAL_2014 } from '@clearfall/rulebook';
import { day, groupedDigits } from './words';

export function rulebookName(rulebook: string): string {
  return rulebook === PROPOSAL_2014.id
    ? 'The withdrawn 2014 proposal'
    : `Rules in force on ${day(rulebook)}`;
}

/** An amount's digits are grouped, since 1000000.00 and 100000000.00 look alike. */
const spelt = (value: string): string => value.replace(/^\d+(?=\.\d\d$)/, groupedDigits);

/** What a reader must know was not CME's rule, or not our usual reading of it. */
export function departures({ overrides, switches }: ReportRules): string[] {
  const values = overrides.map(
    ({ name, value, inForce }) => `${name} ${spelt(value)} (not ${spelt(inForce)})`,
  );
  return [
    ...(values.length > 0 ? [`Overridden: ${values.join(', ')}.`] : []),
    ...(switches.length > 0 ? [`Switched on: ${switches.join(', ')}.`] : []),
  ];
}
