import { describeRulebook, parametersInForce } from '@clearfall/report';
import { PARAMETER_NAMES, PARAMETERS } from '@clearfall/rulebook';
import type { Command } from 'commander';
import { print } from '../output';
import { parseRulebook } from '../rulebook-argument';
import { textStyle } from '../text-style';

/** Not today's date, which would claim that we know of every change until now. */
function latestChange(): string {
  const dates = PARAMETER_NAMES.flatMap((name) => PARAMETERS[name].history.map(({ from }) => from));
  return dates.reduce((latest, date) => (date > latest ? date : latest));
}

async function show(date: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const rulebook = date ?? latestChange();
  await print(
    json
      ? `${JSON.stringify({ rulebook, parameters: parametersInForce(rulebook) }, null, 2)}\n`
      : describeRulebook(rulebook, textStyle()),
  );
}

export function register(program: Command): void {
  program
    .command('rulebook')
    .description('every parameter in force on a date, with its clause and source')
    .argument('[date]', 'a date, or 2014-proposal (default: the latest rules)', parseRulebook)
    .option('--json', 'print it as JSON')
    .action(show);
}
