import { SWEEP_DEFAULTS, SWEEP_LIMITS } from '@clearfall/contracts';
import { sweepJob } from '@clearfall/sweep';
import type { Command } from 'commander';
import { wholeNumber } from '../option-values';
import { addStressOptions, type StressOptions } from '../stress/options';
import { runAndPrint } from '../stress/run-job';

const EXAMPLES = `
Examples:
  clearfall sweep book.yaml --shocks shocks.csv --defaults 2
  clearfall sweep book.yaml --history CL=crude.csv --history ES=sp500.csv --horizon 1-5 --factor 2`;

type Options = StressOptions & { defaults: number; sample?: number; statistics?: boolean };

function sweep(scenario: string, options: Options): Promise<void> {
  // The map of pairs is drawn from the statistics.
  const implied = options.html === undefined ? {} : { statistics: true };
  return runAndPrint('sweep', sweepJob, scenario, { ...options, ...implied });
}

export function register(program: Command): void {
  addStressOptions(program.command('sweep'))
    .description("try every shock with every set of defaulters, and find each member's worst")
    .option(
      '--defaults <count>',
      'how many members default together',
      wholeNumber(1),
      SWEEP_DEFAULTS.defaults,
    )
    .option(
      '--sample <sets>',
      'try so many sets of defaulters, drawn at random',
      wholeNumber(1, SWEEP_LIMITS.drawn),
    )
    .option(
      '--statistics',
      "add each member's mean, 99th percentile and chance of paying, and each pair's worst; --html implies it",
    )
    .addHelpText('after', EXAMPLES)
    .action(sweep);
}
