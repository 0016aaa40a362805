import type { ProblemDetails } from '@clearfall/contracts';

/** The server answered with an error. */
export class Refused extends Error {
  override readonly name = 'Refused';

  constructor(readonly problem: ProblemDetails) {
    super(problem.detail);
  }
}

/** No answer came, or it was cut short. */
export class Unreachable extends Error {
  override readonly name = 'Unreachable';

  constructor(
    url: string,
    cause: unknown,
    readonly neverAnswered: boolean,
  ) {
    super(`no answer from ${url}: ${innermostMessage(cause)}`, { cause });
  }
}

/** Node's `fetch` says only "fetch failed", and keeps the reason further in. */
function innermostMessage(error: unknown): string {
  if (error instanceof AggregateError) return innermostMessage(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause ? innermostMessage(error.cause) : error.message;
}

export async function refusalOf(response: Response): Promise<Refused> {
  const { status, statusText, headers } = response;
  const text = await response.text();
  if (headers.get('content-type')?.startsWith('application/problem+json')) {
    return new Refused(JSON.parse(text) as ProblemDetails);
  }
  // A proxy answered, or something that is not Clearfall.
  const detail = `the server answered ${status} ${statusText}`.trim();
  return new Refused({ type: 'about:blank', title: statusText, status, detail });
}

/** Whether the same request may fare better later. */
export function isPassing(error: unknown): boolean {
  if (error instanceof Refused) return [429, 502, 503, 504].includes(error.problem.status);
  return error instanceof Unreachable && !error.neverAnswered;
}
