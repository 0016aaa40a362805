import { BadValue } from './bad-value';
import { LIMITS } from './limits';
import { BadInput, type Problem } from './problem';

/** Gathers one file's problems so that all are reported, and gives up on a hopeless file. */
export class ProblemList {
  private readonly problems: Problem[] = [];

  constructor(readonly file: string) {}

  add(problem: Omit<Problem, 'file'>): void {
    this.problems.push({ ...problem, file: this.file });
    if (this.problems.length < LIMITS.problems) return;
    this.problems.push({ file: this.file, cause: `stopped after ${LIMITS.problems} problems` });
    this.throwIfAny();
  }

  /** Records a `BadValue`, and throws anything else on. */
  addCaught(error: unknown, line: number, place?: string): void {
    if (!(error instanceof BadValue)) throw error;
    this.add(error.at({ file: this.file, line, ...(place ? { place } : {}) }));
  }

  /** For a problem past which the file cannot be read. */
  stop(problem: Omit<Problem, 'file'>): never {
    throw new BadInput([...this.problems, { ...problem, file: this.file }]);
  }

  throwIfAny(): void {
    if (this.problems.length > 0) throw new BadInput(this.problems);
  }
}
