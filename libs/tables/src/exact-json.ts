import { BadValue } from '@clearfall/input';
import { spellNumber } from './grid';

// An unclosed string runs to the end of the text, so that none of it is scanned twice.
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|[[\]{}:]/g;
const DEEPEST = 8;

/** JSON whose numbers will keep their digits when it is parsed, and its count of outer keys. */
export function withNumbersQuoted(
  text: string,
  decimalMark?: string,
): { exact: string; keys: number } {
  let [depth, keys] = [0, 0];
  const exact = text.replace(TOKEN, (token) => {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (token === ':') keys += depth === 1 ? 1 : 0;
    else if (!token.startsWith('"')) return `"${spellNumber(token, decimalMark)}"`;
    if (depth > DEEPEST) throw new BadValue(`is nested deeper than the limit of ${DEEPEST}`);
    return token;
  });
  return { exact, keys };
}
