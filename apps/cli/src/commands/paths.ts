import { SWEEP_DEFAULTS, SWEEP_LIMITS } from '@clearfall/contracts';
import { BadInput } from '@clearfall/input';
import { namedPath, pathsJob } from '@clearfall/sweep';
import type { Command } from 'commander';
import { wholeNumber } from '../option-values';
import { loadInputs } from '../stress/inputs';
import { addStressOptions, type StressOptions } from '../stress/options';
import { runAndPrint } from '../stress/run-job';
import { putScenario } from '../stress/write-scenario';

interface Options extends StressOptions {
  defaults: number;
  paths: number;
  days: number;
  staggered?: boolean;
  path?: number;
  out?: string;
}

async function paths(scenario: string, options: Options): Promise<void> {
  const { path, out } = options;
  if (out !== undefined && path === undefined) {
    throw new BadInput([{ file: '--out', cause: 'needs --path, the number of the path to write' }]);
  }
  if (path === undefined) return runAndPrint('paths', pathsJob, scenario, options);
  const job = pathsJob(...(await loadInputs(scenario, options, 'paths')), options);
  return putScenario(namedPath(job, path), out);
}

export function register(program: Command): void {
  addStressOptions(program.command('paths'))
    .description(
      "simulate random paths of several days, for the distribution of each member's cost",
    )
    .option(
      '--defaults <count>',
      'how many members default, drawn at random',
      wholeNumber(1),
      SWEEP_DEFAULTS.defaults,
    )
    .option('--staggered', 'all but the first default on a random day, not on the first')
    .option(
      '--paths <count>',
      'how many paths',
      wholeNumber(1, SWEEP_LIMITS.paths),
      SWEEP_DEFAULTS.paths,
    )
    .option(
      '--days <count>',
      'Business Days in a path, each with one of the shocks',
      wholeNumber(1, SWEEP_LIMITS.days),
      SWEEP_DEFAULTS.days,
    )
    .option(
      '--path <number>',
      'write that one path as a scenario for `run`, instead',
      wholeNumber(1, SWEEP_LIMITS.paths),
    )
    .option('--out <file>', 'where to write it (default: standard output)')
    .action(paths);
}
