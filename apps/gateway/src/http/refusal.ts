import {
  PROBLEM_KINDS,
  problemType,
  type ProblemDetails,
  type ProblemKind,
} from '@clearfall/contracts';
import { BadInput, describeProblem, type Problem } from '@clearfall/input';

/** Thrown anywhere under a request, it becomes that request's problem details. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly kind: ProblemKind,
    detail: string,
    readonly extra: { problems?: readonly Problem[]; headers?: Record<string, string> } = {},
  ) {
    super(detail);
  }

  get details(): ProblemDetails {
    const { title, status } = PROBLEM_KINDS[this.kind];
    const problems = this.extra.problems && [...this.extra.problems];
    return { type: problemType(this.kind), title, status, detail: this.message, problems };
  }
}

/** The refusal that an error stands for, unless it is a fault. */
export function refusalFor(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof BadInput)) return undefined;
  return new Refusal('bad-input', error.message, { problems: error.problems });
}

export function rejectedAt(problem: Problem): Refusal {
  return new Refusal('rejected', describeProblem(problem), { problems: [problem] });
}
