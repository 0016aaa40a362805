import type { Scenario } from '@clearfall/contracts';
import { BadInput, printable, type Problem } from '@clearfall/input';
import { loadScenarioFile, scenarioJsonSchema } from '@clearfall/scenario';
import { grouped } from '@clearfall/wording';
import type { Command } from 'commander';
import { print } from '../output';

function contentsOf(file: string, { rules, book, cycles, inputNotes = [] }: Scenario): string {
  const counts = {
    member: book.members.length,
    account: book.accounts.length,
    contract: book.contracts.length,
    position: book.holdings.reduce((total, held) => total + held.accounts.length, 0),
    cycle: cycles.length,
    event: cycles.reduce((total, cycle) => total + cycle.events.length, 0),
  };
  const contents = Object.entries(counts).map(
    ([noun, count]) => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`,
  );
  const lines = [
    `${file} is valid under the rulebook of ${rules.rulebook}: ${contents.join(', ')}.`,
    ...inputNotes.map((note) => `  Note: ${note}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

async function check(
  files: string[],
  { schema }: { schema?: boolean },
  command: Command,
): Promise<void> {
  if (schema) return print(`${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`);
  if (files.length === 0) command.error("error: missing required argument 'scenario'");
  const problems: Problem[] = [];
  for (const file of files) {
    try {
      await print(contentsOf(file, (await loadScenarioFile(file)).scenario));
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      problems.push(...error.problems);
    }
  }
  if (problems.length > 0) throw new BadInput(problems);
}

export function register(program: Command): void {
  program
    .command('check')
    .description('find the mistakes in a scenario and its files, without running it')
    .argument('[scenario...]', 'YAML or JSON files')
    .option('--schema', 'print the JSON Schema that gives editors completion')
    .action(check);
}
