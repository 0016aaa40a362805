// The settings that a scenario gives beside a file's path, as a command's options.
import { BadInput, type Problem, ReadSettings } from '@clearfall/input';
import { type Command, InvalidArgumentError, Option } from 'commander';

export type ReadOptions = ReadSettings;

const OPTION_OF_SETTING: [RegExp, string][] = [
  [/\bset (encoding|sheet|fractions|kind|date)\b/, 'set --$1'],
  [/\bdecimalMark\b/, '--decimal-mark'],
  [/\bset asOf\b/, 'set --as-of'],
  [/\bdateOrder\b/, '--date-order'],
  [/\bthe columns setting\b/, '--columns OURS=THEIRS'],
  [/\bset column to\b/, 'write FILE#SERIES, with'],
];

/** A scenario spells a setting `decimalMark`, and a command `--decimal-mark`. */
export function withOptionNames(problem: Problem): Problem {
  const hint = OPTION_OF_SETTING.reduce((text, pair) => text?.replace(...pair), problem.hint);
  return { ...problem, hint };
}

function addColumn(pair: string, columns: Record<string, string> = {}): Record<string, string> {
  const [, ours, theirs] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
  if (!ours || !theirs) throw new InvalidArgumentError('Write it like quantity=Lots.');
  return { ...columns, [ours]: theirs };
}

function choice(
  flags: string,
  about: string,
  setting: 'separator' | 'decimalMark' | 'dateOrder' | 'fractions',
): Option {
  return new Option(flags, about).choices(ReadSettings.shape[setting].unwrap().options);
}

export function addReadSettings(command: Command): Command {
  return command
    .option('--encoding <name>', 'such as windows-1250, where the file does not show it')
    .addOption(choice('--separator <name>', 'between cells', 'separator'))
    .addOption(choice('--decimal-mark <mark>', 'decides 1,000 and 1.000', 'decimalMark'))
    .addOption(choice('--date-order <order>', 'decides 01/02/2024', 'dateOrder'))
    .addOption(choice('--fractions <style>', "decides a price such as 113'11", 'fractions'))
    .option('--sheet <name>', "a workbook's sheet")
    .option('--columns <ours=theirs>', "one of the file's headers; may be repeated", addColumn);
}

/** Reads with the options' settings. A problem's hint then names the option. */
export async function withReadSettings<T>(
  options: ReadOptions,
  read: (settings: ReadSettings) => Promise<T>,
): Promise<T> {
  try {
    return await read(ReadSettings.parse(options));
  } catch (error) {
    throw error instanceof BadInput ? new BadInput(error.problems.map(withOptionNames)) : error;
  }
}
