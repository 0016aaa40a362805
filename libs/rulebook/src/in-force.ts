import type { Parameters, Rules, Switches } from '@clearfall/contracts';
import { type DatedValue, EARLIEST_DATE, PARAMETERS, PROPOSAL_2014 } from './parameters';
import { SWITCH_NAMES } from './switches';

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as (keyof Parameters)[];

/** A parameter's value under a rulebook: a date from `EARLIEST_DATE` on, or `2014-proposal`. */
export function valueInForce<Name extends keyof Parameters>(
  rulebook: string,
  name: Name,
): DatedValue<Parameters[Name]> {
  if (rulebook === PROPOSAL_2014.id) {
    const { date, source, changes } = PROPOSAL_2014;
    const value = changes[name];
    return value === undefined ? valueInForce(date, name) : { from: date, value, source };
  }
  const latest = PARAMETERS[name].history.findLast(({ from }) => from <= rulebook);
  if (!latest) throw new RangeError(`No rulebook before ${EARLIEST_DATE}: ${rulebook}`);
  return latest;
}

export function rulesInForce(
  rulebook: string,
  overrides: Partial<Parameters> = {},
  readings: Partial<Switches> = {},
): Rules {
  const values = PARAMETER_NAMES.map((name) => [
    name,
    overrides[name] ?? valueInForce(rulebook, name).value,
  ]);
  const switches = SWITCH_NAMES.map((name) => [name, readings[name] ?? false]);
  return {
    rulebook,
    parameters: Object.fromEntries(values) as Parameters,
    overridden: PARAMETER_NAMES.filter((name) => overrides[name] !== undefined),
    readings: Object.fromEntries(switches) as Switches,
  };
}

/** The same overrides and switches, under another rulebook or with some switches changed. */
export function varyRules(
  rules: Rules,
  change: { rulebook?: string; readings?: Partial<Switches> },
): Rules {
  const names = rules.overridden as (keyof Parameters)[];
  const overrides = Object.fromEntries(names.map((name) => [name, rules.parameters[name]]));
  const readings = { ...rules.readings, ...change.readings };
  return rulesInForce(change.rulebook ?? rules.rulebook, overrides, readings);
}
