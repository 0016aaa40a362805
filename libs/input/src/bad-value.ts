import type { Problem } from './problem';

/** A value that cannot be read. Whoever catches it knows the file and the place. */
export class BadValue extends Error {
  override readonly name = 'BadValue';

  constructor(
    cause: string,
    readonly hint?: string,
  ) {
    super(cause);
  }

  at(where: Pick<Problem, 'file' | 'line' | 'place'>): Problem {
    return { ...where, cause: this.message, ...(this.hint ? { hint: this.hint } : {}) };
  }
}
