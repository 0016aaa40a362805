import type { ReportRules } from '@clearfall/contracts';
import { PROPOSAL_2014 } from '@clearfall/rulebook';
import { day } from './words';

export function rulebookName(rulebook: string): string {
  return rulebook === PROPOSAL_2014.id
    ? 'The withdrawn 2014 proposal'
    : `Rules in force on ${day(rulebook)}`;
}

/** What a reader must know was not CME's rule, or not our usual reading of it. */
export function departures({ overrides, switches }: ReportRules): string[] {
  const values = overrides.map(({ name, value, inForce }) => `${name} ${value} (not ${inForce})`);
  return [
    ...(values.length > 0 ? [`Overridden: ${values.join(', ')}.`] : []),
    ...(switches.length > 0 ? [`Switched on: ${switches.join(', ')}.`] : []),
  ];
}
