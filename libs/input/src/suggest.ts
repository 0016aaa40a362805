import { distance } from 'fastest-levenshtein';
import { quoted } from './terminal';

// A suggestion is a courtesy: with a huge book or a huge word it is not worth the wait.
const MOST_CANDIDATES = 20_000;
const LONGEST_WORD = 64;

function letters(word: string): string {
  return [...word].sort().join('');
}

/** The known word that `word` is most likely a slip for. Of equals, the first wins. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = word.toLowerCase();
  let [best, fewest] = [undefined as string | undefined, Math.ceil(typed.length / 3) + 1];
  let tried = 0;
  for (const candidate of known) {
    if (++tried > MOST_CANDIDATES) break;
    if (Math.abs(candidate.length - word.length) > fewest) continue;
    const lower = candidate.toLowerCase();
    let edits = distance(typed, lower);
    // Two letters swapped are one slip.
    if (edits === 2 && letters(typed) === letters(lower)) edits = 1;
    if (edits < fewest && edits < typed.length) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** A `Problem`'s hint, or undefined if nothing is near. */
export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  const suggestion = nearest(word, known);
  return suggestion === undefined ? undefined : `did you mean ${quoted(suggestion)}?`;
}
