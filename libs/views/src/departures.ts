import type { ReportRules } from '@clearfall/contracts';
import { departures } from '@clearfall/wording';
import { decimal } from './format';

const spelt = (value: string): string => (/^\d+\.\d\d$/.test(value) ? decimal(value) : value);

/** With an amount's digits grouped, since 1000000.00 and 100000000.00 look alike. */
export function departuresOf(rules: ReportRules): string[] {
  const overrides = rules.overrides.map((row) => ({
    ...row,
    value: spelt(row.value),
    inForce: spelt(row.inForce),
  }));
  return departures({ ...rules, overrides });
}
