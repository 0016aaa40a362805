import { SWEEP_DEFAULTS, SWEEP_LIMITS } from '@clearfall/contracts';
import { parseDate } from '@clearfall/input';
import { parseFactor, parseHorizon, type ShockChoice } from '@clearfall/shocks';
import { type Command, Option } from 'commander';
import { htmlOption } from '../html-option';
import { optionValue, repeated, wholeNumber } from '../option-values';
import { addReadSettings, type ReadOptions } from '../read-settings';

export interface ShockOptions extends ReadOptions, ShockChoice {
  writeShocks?: string;
}

export interface StressOptions extends ShockOptions {
  largest?: number;
  among?: string[];
  maxTrials?: number;
  threads?: number;
  server?: string;
  json?: boolean;
  html?: string;
}

/** The scenario, and where the shocks come from. */
export function addShockOptions(command: Command): Command {
  const drawn = wholeNumber(1, SWEEP_LIMITS.drawn);
  command
    .argument('<scenario>', 'YAML or JSON: its book and rules are used, and its cycles are not')
    .optionsGroup('Shocks:')
    .option('--shocks <file>', 'a name, then a column of moves for each contract or product')
    .option(
      '--history <[product=]file[#series]>',
      'take them from price history; may be repeated',
      repeated,
    )
    .option(
      '--horizon <days>',
      'of each move: 1 to 5, or a range (default: 1)',
      optionValue(parseHorizon),
    )
    .option('--factor <ratio>', 'multiplies each move (default: 1)', optionValue(parseFactor))
    .option(
      '--worst <count>',
      `keep so many of the largest moves (default: ${SWEEP_DEFAULTS.worstMoves}; all for paths)`,
      drawn,
    )
    .option('--bootstrap <count>', 'draw so many moves at random instead', drawn)
    .option('--from <date>', 'the first day of history to use', optionValue(parseDate))
    .option('--to <date>', 'the last', optionValue(parseDate))
    .option(
      '--seed <number>',
      'of everything that is drawn at random',
      wholeNumber(0),
      SWEEP_DEFAULTS.seed,
    )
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
    .option(
      '--max-trials <count>',
      'raise the limit on its size',
      wholeNumber(1, SWEEP_LIMITS.trials),
    )
    .option(
      '--threads <count>',
      'default: every core, for long work',
      wholeNumber(1, SWEEP_LIMITS.threads),
    )
    .addOption(
      new Option(
        '--server <url>',
        'do it on a server, with the token in CLEARFALL_TOKEN',
      ).conflicts(['writeShocks', 'path']),
    )
    .option('--json', 'print the whole report as JSON')
    .addOption(htmlOption().conflicts('path'));
}
