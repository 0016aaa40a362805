// What zod and JSON.parse find wrong, in our own words.
import { didYouMean, type Problem, quoted } from '@clearfall/input';
import type { z } from 'zod';

type Complaint = Pick<Problem, 'cause' | 'hint' | 'line'>;

const TYPES: Record<string, string> = { string: 'text', array: 'a list', object: 'an object' };
const STRING_OR_TRAILING_COMMA = /"[^"\\]*(?:\\.[^"\\]*)*"?|,(?=\s*[\]}])/g;

export function complaintOf(issue: z.core.$ZodIssue, keys: string[] = []): Complaint {
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    return { cause: `unknown key ${quoted(key)}`, hint: didYouMean(key, keys) };
  }
  if (issue.input === undefined) return { cause: 'is missing' };
  if (issue.code === 'invalid_value') {
    const choices = issue.values.map(String);
    const hint = typeof issue.input === 'string' ? didYouMean(issue.input, choices) : undefined;
    return { cause: `must be one of ${choices.join(', ')}`, hint };
  }
  const type =
    issue.code === 'invalid_type' &&
    issue.message.startsWith('Invalid input') &&
    TYPES[issue.expected];
  return { cause: type ? `must be ${type}` : issue.message };
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0 && at < position;) line++;
  return line;
}

/** `JSON.parse` gives a position for most mistakes, but not for a comma that ends a list. */
export function syntaxComplaintOf(text: string, { message }: SyntaxError): Complaint {
  for (const { 0: token, index } of text.matchAll(STRING_OR_TRAILING_COMMA)) {
    if (token !== ',') continue;
    const hint = 'delete the comma before the closing bracket';
    return { line: lineAt(text, index), cause: 'is not valid JSON', hint };
  }
  const position = /at position (\d+)/.exec(message)?.[1];
  const line = position === undefined ? undefined : lineAt(text, Number(position));
  return { line, cause: 'is not valid JSON', hint: 'a record holds one whole message' };
}
