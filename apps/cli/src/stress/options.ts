import { BadValue, parseDate, parseRatio } from '@clearfall/input';
import { type Command, Option } from 'commander';
import { optionValue, repeated, wholeNumber } from '../option-values';
import { addReadSettings, type ReadOptions } from '../read-settings';

export interface ShockOptions extends ReadOptions {
  shocks?: string;
  history?: string[];
  horizon?: [number, number];
  factor?: string;
  worst?: number;
  bootstrap?: number;
  from?: string;
  to?: string;
  seed: number;
  writeShocks?: string;
}

export interface StressOptions extends ShockOptions {
  defaults: number;
  largest?: number;
  among?: string[];
  maxTrials?: number;
  threads?: number;
  json?: boolean;
}

export const WORST_MOVES = 250;
const MOST_DRAWN = 1_000_000;
const MOST_THREADS = 256;

const horizon = optionValue((text): [number, number] => {
  const [, least, most = least] = /^([1-5])(?:(?:-|\.\.)([1-5]))?$/.exec(text) ?? [];
  if (Number(least) <= Number(most)) return [Number(least), Number(most)];
  throw new BadValue('It must be 1 to 5 days, or a range such as 1-5.');
});

const factor = optionValue((text) => {
  const ratio = parseRatio(text);
  if (Number(ratio) !== 0 && Math.abs(Number(ratio)) <= 1000) return ratio;
  throw new BadValue('It must not be 0, or beyond 1,000.');
});

/** The scenario, and where the shocks come from. */
export function addShockOptions(command: Command): Command {
  const ofHistory = <T>(flags: string, about: string, parse: (text: string) => T): Option =>
    new Option(flags, about).argParser(parse).conflicts('shocks');
  command
    .argument('<scenario>', 'YAML or JSON: its book and rules are used, and its cycles are not')
    .optionsGroup('Shocks:')
    .option('--shocks <file>', 'a name, then a column of moves for each contract or product')
    .addOption(
      new Option(
        '--history <[product=]file[#series]>',
        'take them from price history; may be repeated',
      )
        .argParser(repeated)
        .conflicts('shocks'),
    )
    .addOption(
      ofHistory('--horizon <days>', 'of each move: 1 to 5, or a range (default: 1)', horizon),
    )
    .addOption(ofHistory('--factor <ratio>', 'multiplies each move (default: 1)', factor))
    .addOption(
      ofHistory(
        '--worst <count>',
        `keep so many of the largest moves (default: ${WORST_MOVES}; all for paths)`,
        wholeNumber(1, MOST_DRAWN),
      ),
    )
    .addOption(
      ofHistory(
        '--bootstrap <count>',
        'draw so many moves at random instead',
        wholeNumber(1, MOST_DRAWN),
      ).conflicts('worst'),
    )
    .addOption(
      ofHistory('--from <date>', 'the first day of history to use', optionValue(parseDate)),
    )
    .addOption(ofHistory('--to <date>', 'the last', optionValue(parseDate)))
    .option('--seed <number>', 'of everything that is drawn at random', wholeNumber(0), 1)
    .option('--write-shocks <file>', 'save the shocks as CSV')
    .optionsGroup('Only where a file leaves doubt:');
  return addReadSettings(command).optionsGroup('Options:');
}

/** What `sweep`, `reverse` and `paths` share. */
export function addStressOptions(command: Command): Command {
  return addShockOptions(command)
    .option(
      '--largest <count>',
      'only the members with the largest deposits default',
      wholeNumber(1),
    )
    .option('--among <member>', 'only these members default; may be repeated', repeated)
    .option('--max-trials <count>', 'raise the limit on its size', wholeNumber(1, 1e13))
    .option('--threads <count>', 'default: every core, for long work', wholeNumber(1, MOST_THREADS))
    .option('--json', 'print the whole report as JSON');
}
