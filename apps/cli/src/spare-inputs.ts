import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BadInput, BadValue, refuse } from '@clearfall/input';
import { RESULT_TABLES } from '@clearfall/results';
import { filesNamedBy, pathsFor, readDocument } from '@clearfall/scenario';
import type { Command } from 'commander';

type Options = Partial<Record<string, string | string[]>>;

const OUTPUTS = ['out', 'html', 'xlsx', 'writeShocks'];
const INPUTS = ['shocks', 'history', 'positions'];

/** The same for every path to one file, through a link or in another case. None for a pipe. */
function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function outputsOf(command: Command, options: Options): string[] {
  if (command.name() === 'init') return command.args;
  const files = OUTPUTS.flatMap((name) => options[name] ?? []);
  const folder = options['csv'];
  if (typeof folder !== 'string') return files;
  return [...files, ...RESULT_TABLES.map((table) => join(folder, `${table}.csv`))];
}

/** The command itself reports a scenario or a file that cannot be read, and then writes nothing. */
async function filesOfScenario(path: string): Promise<string[]> {
  try {
    return filesNamedBy(await readDocument(path)).flatMap((file) => pathsFor(dirname(path), file));
  } catch (error) {
    if (error instanceof BadInput || error instanceof BadValue) return [];
    throw error;
  }
}

async function inputsOf(command: Command, options: Options): Promise<string[]> {
  // A history is written PRODUCT=FILE#SERIES.
  const inputs = INPUTS.flatMap((name) => options[name] ?? []).flatMap((written) =>
    [written, written.replace(/^[^=]*=/, '')].flatMap((path) => [
      path,
      path.replace(/#[^#]*$/, ''),
    ]),
  );
  if (command.name() === 'init') return inputs;
  const takesScenarios = command.registeredArguments[0]?.name().startsWith('scenario');
  for (const path of command.args.filter(identityOf)) {
    inputs.push(path, ...(takesScenarios ? await filesOfScenario(path) : []));
  }
  return inputs;
}

/** Refuses a command line that would write a result over a file that it or its scenario reads. */
export async function spareInputs(command: Command): Promise<void> {
  const options = command.opts<Options>();
  const replaced = outputsOf(command, options).filter(identityOf);
  if (replaced.length === 0) return;
  const inputs = new Set((await inputsOf(command, options)).map(identityOf));
  const file = replaced.find((path) => inputs.has(identityOf(path)));
  if (file !== undefined)
    throw refuse(file, 'is an input of this command', 'write to another file');
}
