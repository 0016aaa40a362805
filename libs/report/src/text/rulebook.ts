import type { Parameters } from '@clearfall/contracts';
import {
  PARAMETER_NAMES,
  PARAMETERS,
  SWITCH_NAMES,
  SWITCHES,
  valueInForce,
} from '@clearfall/rulebook';
import { dollars, rulebookName } from '@clearfall/wording';
import { parameterText } from '../rules';
import { Page, type TextStyle } from './page';

export interface ParameterInForce {
  name: keyof Parameters;
  /** Spelt as `overrides` takes it. */
  value: string;
  meaning: string;
  clause: string;
  since: string;
  source: string;
}

export function parametersInForce(rulebook: string): ParameterInForce[] {
  return PARAMETER_NAMES.map((name) => {
    const { meaning, clause } = PARAMETERS[name];
    const { value, from, source } = valueInForce(rulebook, name);
    return { name, value: parameterText(value), meaning, clause, since: from, source };
  });
}

export function describeRulebook(rulebook: string, style?: TextStyle): string {
  const page = new Page(style);
  page.line([rulebookName(rulebook), 'heading']);
  page.paragraph("Sources such as 16-354R are CME's submissions to the CFTC.", { tone: 'dim' });
  page.heading('Parameters', 'a scenario sets any of them under `overrides`');
  for (const { name, meaning, clause, since, source } of parametersInForce(rulebook)) {
    const { value } = valueInForce(rulebook, name);
    const shown = typeof value === 'bigint' ? dollars(value) : String(value);
    page.paragraph(`${name}: ${shown}`, { indent: 2, tone: 'bold', margin: clause });
    page.paragraph(`${meaning}.`, { indent: 6 });
    page.paragraph(`Since ${since}. Source: ${source}.`, { indent: 6, tone: 'dim' });
  }
  page.heading('Switches', 'off, unless a scenario turns them on under `readings`');
  for (const name of SWITCH_NAMES) {
    page.line('  ', [name, 'bold']);
    page.paragraph(SWITCHES[name].whenOn, { indent: 6 });
  }
  return page.toString();
}
