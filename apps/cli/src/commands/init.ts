import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { BadInput, printable } from '@clearfall/input';
import {
  DEFAULT_STRESS,
  filesInFolder,
  loadScenario,
  type StarterOptions,
  starterScenario,
} from '@clearfall/scenario';
import type { Command } from 'commander';
import { print, saveFile } from '../output';
import { addReadSettings, type ReadOptions, withReadSettings } from '../read-settings';

const EXAMPLE = `
To learn what a default of the two largest members could cost you:
  clearfall init mine.yaml --fund 6.15bn --members 60 --top-five 50% --deposit 40m --positions my.csv
  clearfall explain mine.yaml YOU`;

async function init(
  file: string,
  options: StarterOptions & ReadOptions & { force?: boolean },
): Promise<void> {
  const { force, fund, members, topFive, deposit, positions, stress } = options;
  // Else the advice below would have a user overwrite a spreadsheet.
  if (/\.(csv|tsv|txt|xlsx?|ods|xml|jsonl?|gz)$/i.test(file)) {
    const hint = 'name a .yaml file to write, and give your positions with --positions';
    throw new BadInput([{ file, cause: 'is no name for a YAML scenario', hint }]);
  }
  if (file !== '-' && !force && existsSync(file)) {
    throw new BadInput([{ file, cause: 'exists already', hint: 'name another, or add --force' }]);
  }
  const { text, id } = await withReadSettings(options, (settings) =>
    starterScenario(
      { fund, members, topFive, deposit, positions, stress, id: options.id },
      dirname(file),
      settings,
    ),
  );
  // Whatever is written must run.
  const { scenario } = await loadScenario(
    { name: file, bytes: Buffer.from(text) },
    filesInFolder(dirname(file)),
  );
  if (file === '-') return print(text);
  saveFile(file, text);
  const name = printable(file);
  const warning = text.includes('# PLACEHOLDERS') ? ', with placeholders for you to fill in' : '';
  const own =
    id === undefined ? '' : `For your own cost: clearfall explain ${name} ${printable(id)}\n`;
  const notes = (scenario.inputNotes ?? []).map((note) => `  Note: ${printable(note)}\n`);
  await print(`Wrote ${name}${warning}.\n${notes.join('')}Next: clearfall run ${name}\n${own}`);
}

export function register(program: Command): void {
  const command = program
    .command('init')
    .description('write a starter scenario, or a synthetic clearing house around your own firm')
    .argument('[file]', 'the scenario to write, or - for standard output', 'scenario.yaml')
    .option('--fund <amount>', "the Base guaranty fund's published size")
    .option('--members <count>', 'how many members there are, you included')
    .option('--top-five <share>', "the five largest members' share of the fund, such as 50%")
    .option('--deposit <amount>', 'your own required deposit')
    .option('--positions <file>', 'your own positions, in any format that `positions` reads')
    .option('--id <id>', 'your id in the scenario (default: the firm in that file, or YOU)')
    .option(
      '--stress <ratio>',
      `the two defaulters' loss beyond their bonds, against the fund (default: ${DEFAULT_STRESS})`,
    )
    .option('--force', 'replace the file if it exists')
    .optionsGroup('Only where your position file leaves doubt:');
  addReadSettings(command).addHelpText('after', EXAMPLE).action(init);
}
