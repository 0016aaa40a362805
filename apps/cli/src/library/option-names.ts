// The sweep's messages spell an option as the command does, such as `--max-trials`.
import { BadInput, type Problem } from '@clearfall/input';
import { SweepOptions } from './sweep-options';

function respelt(text: string): string {
  return text.replace(/--([a-z-]+)(?: [A-Z]+\b)?/g, (flag, words: string) => {
    const name = words.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return Object.hasOwn(SweepOptions.shape, name) ? `"${name}"` : flag;
  });
}

function withOptionNames({ file, hint, ...rest }: Problem): Problem {
  const [, option] = file.startsWith('--') ? (/^"(\w+)"$/.exec(respelt(file)) ?? []) : [];
  return {
    ...(option ? { file: 'the options', place: option } : { file }),
    ...rest,
    ...(hint && { hint: respelt(hint.replace(/^repeat --among for/, 'give --among an item for')) }),
  };
}

/** A problem that `make` throws then names the library's option. */
export function inLibraryWords<T>(make: () => T): T {
  try {
    return make();
  } catch (error) {
    throw error instanceof BadInput ? new BadInput(error.problems.map(withOptionNames)) : error;
  }
}
