import type { Scenario, Setup, Shocks } from '@clearfall/contracts';
import {
  BadInput,
  BadValue,
  didYouMean,
  parseDecimal,
  type Problem,
  quoted,
} from '@clearfall/input';
import { Decimal } from '@clearfall/money';
import { defaultsOf, endOfDay, firstDay } from './cycles';
import { multipleOf, ShockColumns, WHOLE_SHOCK } from './moves';

function unknown(option: string, typed: string, what: string, known: string[]): Problem[] {
  if (known.includes(typed)) return [];
  const hint =
    option === '--default' && typed.includes(',')
      ? 'repeat --default for each member'
      : (didYouMean(typed, known) ?? `they include ${known.slice(0, 5).map(quoted).join(', ')}`);
  return [{ file: option, cause: `${quoted(typed)} is no ${what}`, hint }];
}

/** A multiple of a shock, in thousandths. */
export function parseMultiple(text: string): number {
  const thousandths = new Decimal(parseDecimal(text, { decimalMark: 'point' })).times(WHOLE_SHOCK);
  if (thousandths.isInteger() && thousandths.gt(0) && thousandths.lte(1e7)) {
    return thousandths.toNumber();
  }
  throw new BadValue('It must be from 0.001 to 10000, in steps of 0.001.');
}

/** One trial of a sweep, or one point of a reverse stress test, as a scenario for `run`. */
export function trialScenario(
  setup: Setup,
  shocks: Shocks,
  trial: { shock: string; defaults: readonly string[]; thousandths?: number },
): Scenario {
  const { shock, thousandths = WHOLE_SHOCK } = trial;
  const defaults = [...new Set(trial.defaults)];
  const members = setup.book.members.map(({ id }) => id);
  const problems = [
    ...unknown(
      '--shock',
      shock,
      'shock',
      shocks.rows.map(({ name }) => name),
    ),
    ...defaults.flatMap((id) => unknown('--default', id, 'member', members)),
  ];
  const row = shocks.rows.find(({ name }) => name === shock);
  if (!row || problems.length > 0) throw new BadInput(problems);

  const quotes = new ShockColumns(setup.book, shocks).apply(row.moves, thousandths);
  const multiple = multipleOf(thousandths);
  const times = multiple === '1' ? '' : ` × ${multiple}`;
  return {
    ...setup,
    name: `Shock ${shock}${times}, with ${defaults.join(', ')} in default`,
    cycles: [endOfDay(setup, firstDay(setup), quotes, defaultsOf(defaults))],
  };
}
