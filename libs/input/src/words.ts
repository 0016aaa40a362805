import { notA } from './numbers';
import { didYouMean } from './suggest';

/** A name without its case, spacing and punctuation: `Base_Fund` and `base fund` fold alike. */
export function foldName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function parseBoolean(text: string): boolean {
  const word = text.trim().toLowerCase();
  if (['true', 'yes', 'y', 'on', '1'].includes(word)) return true;
  if (['false', 'no', 'n', 'off', '0'].includes(word)) return false;
  throw notA('true or false', text);
}

/** One of a few fixed words, in any case and spacing: `Futures Customer`. */
export function parseChoice<T extends string>(text: string, choices: readonly T[]): T {
  if (choices.includes(text as T)) return text as T;
  const folded = foldName(text);
  const choice = choices.find((known) => foldName(known) === folded);
  if (choice !== undefined) return choice;
  throw notA(`one of ${choices.join(', ')}`, text, didYouMean(text, choices));
}
