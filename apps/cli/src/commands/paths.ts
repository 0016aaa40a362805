import { BadInput } from '@clearfall/input';
import { pathScenario, pathsJob } from '@clearfall/sweep';
import type { Command } from 'commander';
import { wholeNumber } from '../option-values';
import { loadInputs } from '../stress/inputs';
import { addStressOptions, type StressOptions } from '../stress/options';
import { runAndPrint } from '../stress/run-job';
import { putScenario } from '../stress/write-scenario';

interface Options extends StressOptions {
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
  // A day is drawn from all of history, not just from its worst days, unless the user says so.
  const [setup, shocks] = await loadInputs(scenario, { worst: Infinity, ...options });
  const job = pathsJob(setup, shocks, options);
  if (path === undefined) return runAndPrint(job, options);
  return putScenario({ ...pathScenario(job, path), name: `Path ${path} of seed ${job.seed}` }, out);
}

export function register(program: Command): void {
  addStressOptions(program.command('paths'))
    .description(
      "simulate random paths of several days, for the distribution of each member's cost",
    )
    .option('--defaults <count>', 'how many members default, drawn at random', wholeNumber(1), 2)
    .option('--staggered', 'all but the first default on a random day, not on the first')
    .option('--paths <count>', 'how many paths', wholeNumber(1), 1000)
    .option(
      '--days <count>',
      'Business Days in a path, each with one of the shocks',
      wholeNumber(1, 250),
      5,
    )
    .option(
      '--path <number>',
      'write that one path as a scenario for `run`, instead',
      wholeNumber(1, 2 ** 31 - 1),
    )
    .option('--out <file>', 'where to write it (default: standard output)')
    .action(paths);
}
