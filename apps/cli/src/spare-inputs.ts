import { resolve } from 'node:path';
import { BadInput } from '@clearfall/input';
import type { Command } from 'commander';

const OUTPUTS = ['out', 'html', 'xlsx', 'writeShocks'];

/** Refuses a command line that would write a result over a file that it names as input. */
export function spareInputs(command: Command): void {
  const options = command.opts<Partial<Record<string, string>>>();
  const inputs = [...command.args, options['shocks']].flatMap((path) =>
    path ? resolve(path) : [],
  );
  const file = OUTPUTS.map((name) => options[name]).find(
    (path) => path && inputs.includes(resolve(path)),
  );
  if (file === undefined) return;
  throw new BadInput([
    { file, cause: 'is an input of this command', hint: 'write to another file' },
  ]);
}
