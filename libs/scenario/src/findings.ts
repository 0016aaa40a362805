import { BadInput, describeProblem, LIMITS, type Problem, quoted } from '@clearfall/input';
import { grouped } from '@clearfall/wording';
import type { Located, Path } from './document/cursor';

/** A suggestion can be slow to find, and is found only if it will be shown. */
export type Hint = string | undefined | (() => string | undefined);

/** All that is wrong with a scenario and its files, and all that its user should know. */
export class Findings {
  /** Every problem found, whether or not it is kept. */
  count = 0;
  readonly notes = new Set<string>();
  private readonly problems: Problem[] = [];

  /** Notes go into the report, which must not depend on where the scenario was, or was run from. */
  private readonly namesInNotes: Map<string, string>;

  constructor(private readonly file: string) {
    this.namesInNotes = new Map([[file, 'the scenario']]);
  }

  add(at: Located, path: Path, cause: string, hint?: Hint): void {
    if (this.count++ >= LIMITS.problems) return;
    const advice = typeof hint === 'function' ? hint() : hint;
    this.problems.push({ ...at.where(...path), cause, ...(advice ? { hint: advice } : {}) });
  }

  /** Keeps the problems of a file that could not be read, and throws anything else on. */
  addCaught(error: unknown): void {
    if (!(error instanceof BadInput)) throw error;
    for (const problem of error.problems) {
      if (this.count++ < LIMITS.problems) this.problems.push(problem);
    }
  }

  note(note: string | Problem): void {
    if (typeof note === 'string') return void this.notes.add(note);
    this.notes.add(
      describeProblem({ ...note, file: this.namesInNotes.get(note.file) ?? note.file }),
    );
  }

  nameInNotes(file: string, name: string): void {
    this.namesInNotes.set(file, name);
  }

  /** The scenario's own problems come first, and each file's are in the order of its lines. */
  refusal(): BadInput {
    const files = [...new Set([this.file, ...this.problems.map(({ file }) => file)])];
    const problems = this.problems.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
    const rest = this.count - problems.length;
    const more = { file: this.file, cause: `and ${grouped(rest)} more, not listed` };
    return new BadInput(rest > 0 ? [...problems, more] : problems);
  }
}

/** The first few of some names, for a note. */
export function someOf(names: string[]): string {
  const rest = names.length > 10 ? ` and ${grouped(names.length - 10)} more` : '';
  return names.slice(0, 10).map(quoted).join(', ') + rest;
}
