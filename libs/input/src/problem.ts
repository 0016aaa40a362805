import { printable } from './terminal';

/** One thing wrong with a user's input. */
export interface Problem {
  file: string;
  /** The line of a text file, or the row of a sheet, counting from 1. */
  line?: number;
  /** Where in that line or document, such as `cycles[0].events[2].member` or `column "Qty"`. */
  place?: string;
  cause: string;
  /** What to do about it, such as `did you mean "baseFund"?`. */
  hint?: string;
}

/** Bad input: exit status 2 on the command line, and a 4xx on the server. */
export class BadInput extends Error {
  override readonly name = 'BadInput';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** Bad input with one cause. `file` may also be an option or a variable. */
export function refuse(file: string, cause: string, hint?: string): BadInput {
  return new BadInput([{ file, cause, ...(hint && { hint }) }]);
}

export function describeProblem({ file, line, place, cause, hint }: Problem): string {
  const where = [line === undefined ? file : `${file}:${line}`, place].filter(Boolean).join(': ');
  return printable(`${where}: ${cause}${hint ? ` (${hint})` : ''}`);
}
