import { SWEEP_DEFAULTS } from '@clearfall/contracts';
import { parseMultiple, reverseJob, WHOLE_SHOCK } from '@clearfall/sweep';
import type { Command } from 'commander';
import { optionValue, wholeNumber } from '../option-values';
import { addStressOptions, type StressOptions } from '../stress/options';
import { runAndPrint } from '../stress/run-job';

type Options = StressOptions & { defaults?: number; upTo: number };

export function register(program: Command): void {
  addStressOptions(program.command('reverse'))
    .description('find the smallest multiple of each shock that breaks each layer of the waterfall')
    .option(
      '--defaults <count>',
      `try 1, 2, … up to so many defaults (default: ${SWEEP_DEFAULTS.reverseDefaults})`,
      wholeNumber(1),
    )
    .option(
      '--up-to <multiple>',
      'the largest multiple to try',
      optionValue((text) => parseMultiple(text) / WHOLE_SHOCK),
      SWEEP_DEFAULTS.upTo,
    )
    .action((scenario: string, options: Options) =>
      runAndPrint('reverse', reverseJob, scenario, options),
    );
}
