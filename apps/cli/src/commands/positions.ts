import { describeProblem, type ReadSettings, sourceOfPath } from '@clearfall/input';
import { type FileAccount, readPositions } from '@clearfall/position-formats';
import { csvCell } from '@clearfall/tables';
import type { Command } from 'commander';
import { print } from '../output';
import { addReadSettings, withOptionNames, withReadSettings } from '../read-settings';

const ROWS_IN_A_BLOCK = 8192;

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
  const command = program
    .command('positions')
    .description('print what we read from a position file, as CSV')
    .argument('<file>', 'a table, FIXML, FIX, a CORE portfolio, SPAN XML or an IRS trade register');
  addReadSettings(command).action((path: string, options: ReadSettings) =>
    withReadSettings(options, (settings) => printPositions(path, settings)),
  );
}
