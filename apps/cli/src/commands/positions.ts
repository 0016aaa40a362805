import {
  BadInput,
  describeProblem,
  type Problem,
  ReadSettings,
  sourceOfPath,
} from '@clearfall/input';
import { type FileAccount, readPositions } from '@clearfall/position-formats';
import { csvCell } from '@clearfall/tables';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { print } from '../output';

const ROWS_IN_A_BLOCK = 8192;
const OPTION_OF_SETTING: [RegExp, string][] = [
  [/\bset (encoding|sheet|fractions)\b/, 'set --$1'],
  [/\bdecimalMark\b/, '--decimal-mark'],
  [/\bdateOrder\b/, '--date-order'],
  [/\bthe columns setting\b/, '--columns OURS=THEIRS'],
];

/** A scenario spells a setting `decimalMark`, and this command `--decimal-mark`. */
function withOptionNames(problem: Problem): Problem {
  const hint = OPTION_OF_SETTING.reduce((text, pair) => text?.replace(...pair), problem.hint);
  return { ...problem, hint };
}

function addColumn(pair: string, columns: Record<string, string> = {}): Record<string, string> {
  const [, ours, theirs] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
  if (!ours || !theirs) throw new InvalidArgumentError('Write it like quantity=Lots.');
  return { ...columns, [ours]: theirs };
}

/** Rows are held as numbers until the whole file is known to be good. */
async function printPositions(path: string, settings: ReadSettings): Promise<void> {
  const blocks: Float64Array[] = [];
  let [block, count] = [new Float64Array(0), 0];
  const file = await readPositions(sourceOfPath(path), settings, (account, contract, quantity) => {
    const at = (count++ % ROWS_IN_A_BLOCK) * 3;
    if (at === 0) blocks.push((block = new Float64Array(ROWS_IN_A_BLOCK * 3)));
    block[at] = account.index;
    block[at + 1] = contract.index;
    block[at + 2] = quantity;
  });
  for (const note of file.notes) {
    process.stderr.write(`warning: ${describeProblem(withOptionNames(note))}\n`);
  }
  const owner = ({ member = '', class: accountClass }: FileAccount): string =>
    `${csvCell(member)},${accountClass ?? ''}\n`;
  const accounts = file.accounts.map(({ id }) => csvCell(id));
  const owners = file.accounts.map(owner);
  const contracts = file.contracts.map(({ id }) => csvCell(id));
  await print('account,contract,quantity,member,class\n');
  for (const [number, rows] of blocks.entries()) {
    let text = '';
    for (let at = 0; at < Math.min(rows.length, (count - number * ROWS_IN_A_BLOCK) * 3); at += 3) {
      const account = rows[at] ?? 0;
      text += `${accounts[account]},${contracts[rows[at + 1] ?? 0]},${rows[at + 2]},${owners[account]}`;
    }
    await print(text);
  }
  for (const { account, currency, id, notional } of file.trades) {
    const contract = csvCell(`IRS:${currency}:${id}`);
    await print(`${accounts[account.index]},${contract},${notional},${owners[account.index]}`);
  }
}

export function register(program: Command): void {
  const choice = (
    flags: string,
    about: string,
    setting: 'separator' | 'decimalMark' | 'dateOrder' | 'fractions',
  ): Option => new Option(flags, about).choices(ReadSettings.shape[setting].unwrap().options);
  program
    .command('positions')
    .description('print what we read from a position file, as CSV')
    .argument('<file>', 'a table, FIXML, FIX, a CORE portfolio, SPAN XML or an IRS trade register')
    .option('--encoding <name>', 'such as windows-1250, where the file does not show it')
    .addOption(choice('--separator <name>', 'between cells', 'separator'))
    .addOption(choice('--decimal-mark <mark>', 'decides 1,000 and 1.000', 'decimalMark'))
    .addOption(choice('--date-order <order>', 'decides 01/02/2024', 'dateOrder'))
    .addOption(choice('--fractions <style>', "decides a strike such as 113'11", 'fractions'))
    .option('--sheet <name>', "a workbook's sheet")
    .option('--columns <ours=theirs>', "one of the file's headers; may be repeated", addColumn)
    .action(async (path: string, settings: ReadSettings) => {
      try {
        await printPositions(path, settings);
      } catch (error) {
        throw error instanceof BadInput ? new BadInput(error.problems.map(withOptionNames)) : error;
      }
    });
}
