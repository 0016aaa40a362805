// Options are spelt as freely as a file's cells: 1,000 and 1e6, 275% and 2.75.
import { BadValue, parseQuantity } from '@clearfall/input';
import { grouped } from '@clearfall/wording';
import { InvalidArgumentError } from 'commander';

/** Makes a reader of values into a parser for commander. */
export function optionValue<T>(read: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      throw new InvalidArgumentError(`${error.message}${error.hint ? ` (${error.hint})` : ''}`);
    }
  };
}

export function wholeNumber(least: number, most?: number): (text: string) => number {
  return optionValue((text) => {
    const count = parseQuantity(text);
    if (count >= least && count <= (most ?? Infinity)) return count;
    throw new BadValue(
      most ? `It must be from ${least} to ${grouped(most)}.` : `It must be at least ${least}.`,
    );
  });
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
