import { SWEEP_DEFAULTS, SWEEP_LIMITS } from '@clearfall/contracts';
import { reverseJob } from '@clearfall/sweep';
import type { Command } from 'commander';
import { wholeNumber } from '../option-values';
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
      wholeNumber(1, SWEEP_LIMITS.upTo),
      SWEEP_DEFAULTS.upTo,
    )
    .action((scenario: string, options: Options) =>
      runAndPrint('reverse', reverseJob, scenario, options),
    );
}
