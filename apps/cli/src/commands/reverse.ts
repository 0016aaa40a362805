import { reverseJob } from '@clearfall/sweep';
import type { Command } from 'commander';
import { wholeNumber } from '../option-values';
import { loadInputs } from '../stress/inputs';
import { addStressOptions, type StressOptions } from '../stress/options';
import { runAndPrint } from '../stress/run-job';

const DEFAULTS = 3;

type Options = Omit<StressOptions, 'defaults'> & { defaults?: number; upTo: number };

async function reverse(scenario: string, given: Options): Promise<void> {
  const [setup, shocks] = await loadInputs(scenario, given);
  const { largest = DEFAULTS, among } = given;
  const most = Math.min(DEFAULTS, largest, among ? new Set(among).size : setup.book.members.length);
  const options = { ...given, defaults: given.defaults ?? most };
  await runAndPrint(reverseJob(setup, shocks, options), options);
}

export function register(program: Command): void {
  addStressOptions(program.command('reverse'))
    .description('find the smallest multiple of each shock that breaks each layer of the waterfall')
    .option(
      '--defaults <count>',
      `try 1, 2, … up to so many defaults (default: ${DEFAULTS})`,
      wholeNumber(1),
    )
    .option('--up-to <multiple>', 'the largest multiple to try', wholeNumber(1, 10_000), 100)
    .action(reverse);
}
