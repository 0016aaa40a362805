import {
  PROBLEM_KINDS,
  problemType,
  type ProblemDetails,
  type ProblemKind,
  type Rejection,
} from '@clearfall/contracts';
import { BadInput, describeProblem, type Problem } from '@clearfall/input';

interface Extra {
  problems?: readonly Problem[];
  headers?: Record<string, string>;
  clause?: string;
  /** The rejected event's index in its cycle. It is not sent. */
  at?: number;
}

/** Thrown anywhere under a request, it becomes that request's problem details. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly kind: ProblemKind,
    detail: string,
    readonly extra: Extra = {},
  ) {
    super(detail);
  }

  get details(): ProblemDetails {
    const { title, status } = PROBLEM_KINDS[this.kind];
    const problems = this.extra.problems && [...this.extra.problems];
    const { clause } = this.extra;
    return { type: problemType(this.kind), title, status, detail: this.message, clause, problems };
  }
}

/** The refusal that an error stands for, unless it is a fault. */
export function refusalFor(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof BadInput)) return undefined;
  return new Refusal('bad-input', error.message, { problems: error.problems });
}

export function rejectedAt(problem: Problem, { clause, at }: Partial<Rejection> = {}): Refusal {
  return new Refusal('rejected', describeProblem(problem), { problems: [problem], clause, at });
}
