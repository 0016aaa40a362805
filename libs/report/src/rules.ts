import type { Parameters, ReportReading, ReportRules, Rules } from '@clearfall/contracts';
import { formatCents } from '@clearfall/money';
import {
  PARAMETER_NAMES,
  type ReadingId,
  READINGS,
  SWITCH_NAMES,
  SWITCHES,
  valueInForce,
} from '@clearfall/rulebook';
import type { Log } from './log';

/** A parameter's value, spelt as `overrides` takes it. */
export function parameterText(value: Parameters[keyof Parameters]): string {
  return typeof value === 'bigint' ? formatCents(value) : String(value);
}

export function rulesOf({ rulebook, parameters, overridden, readings }: Rules): ReportRules {
  return {
    rulebook,
    overrides: PARAMETER_NAMES.filter((name) => overridden.includes(name)).map((name) => ({
      name,
      value: parameterText(parameters[name]),
      inForce: parameterText(valueInForce(rulebook, name).value),
    })),
    switches: SWITCH_NAMES.filter((name) => readings[name]),
  };
}

function citedIn(log: Log): Set<string> {
  const cited = new Set<string>();
  for (const { event } of log) {
    for (const basis of event.type === 'ranked' ? event.rows : [event]) {
      if ('readings' in basis) basis.readings.forEach((id) => cited.add(id));
    }
  }
  return cited;
}

/** The readings that the run's events cite, and the switches that they cite in place of one. */
export function readingsOf(log: Log): ReportReading[] {
  const all = (Object.keys(READINGS) as ReadingId[]).flatMap((id): ReportReading[] => {
    const { clause, text } = READINGS[id];
    const name = SWITCH_NAMES.find((name) => SWITCHES[name].replaces === id);
    const switched = name ? [{ id: name, clause, text: SWITCHES[name].whenOn, switch: name }] : [];
    return [{ id, clause, text, switch: name }, ...switched];
  });
  const cited = citedIn(log);
  return all.filter(({ id }) => cited.has(id));
}
