import { parseMultiple, trialScenario } from '@clearfall/sweep';
import type { Command } from 'commander';
import { optionValue, repeated } from '../option-values';
import { loadInputs } from '../stress/inputs';
import { addShockOptions, type ShockOptions } from '../stress/options';
import { putScenario } from '../stress/write-scenario';

const EXAMPLE = `
Example:
  clearfall trial book.yaml --shocks shocks.csv --shock 2020-04-20 --default A --default C --out trial.yaml
  clearfall explain trial.yaml B`;

interface Options extends ShockOptions {
  shock: string;
  default: string[];
  multiple?: number;
  out?: string;
}

async function trial(scenario: string, options: Options): Promise<void> {
  const [setup, { shocks }] = await loadInputs(scenario, options);
  const { shock, default: defaults, multiple: thousandths, out } = options;
  await putScenario(trialScenario(setup, shocks, { shock, defaults, thousandths }), out);
}

export function register(program: Command): void {
  addShockOptions(program.command('trial'))
    .description('write one trial of `sweep` or `reverse` as a scenario, for `run` and `explain`')
    .requiredOption('--shock <name>', "the shock's name")
    .requiredOption('--default <member>', 'a member in default; may be repeated', repeated)
    .option(
      '--multiple <ratio>',
      'of the shock, as `reverse` reports it',
      optionValue(parseMultiple),
    )
    .option('--out <file>', 'where to write it (default: standard output)')
    .addHelpText('after', EXAMPLE)
    .action(trial);
}
