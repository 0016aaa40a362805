import * as z from 'zod';
import { InputProblem } from '../input-problem';

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

/** Each kind of refusal. A problem's `type` is `urn:clearfall:problem:` and its kind. */
export const PROBLEM_KINDS = {
  'bad-request': { status: 400, title: 'The request is malformed' },
  'not-signed-in': { status: 401, title: 'A valid bearer token is needed' },
  forbidden: { status: 403, title: 'This token may not do that' },
  'not-found': { status: 404, title: 'Not found' },
  'method-not-allowed': { status: 405, title: 'Method not allowed' },
  conflict: { status: 409, title: 'The current state does not allow that' },
  'too-large': { status: 413, title: 'The body is too large' },
  'unsupported-media-type': { status: 415, title: 'The body is of a type that is not read' },
  'bad-input': { status: 422, title: 'The input cannot be read' },
  rejected: { status: 422, title: 'The rules reject it' },
  'key-reused': { status: 422, title: 'The idempotency key was used for another request' },
  'too-many-requests': { status: 429, title: 'Too many requests' },
  fault: { status: 500, title: 'A fault of the server' },
  unavailable: { status: 503, title: 'The server cannot answer now' },
} as const;
export type ProblemKind = keyof typeof PROBLEM_KINDS;

export const problemType = (kind: ProblemKind): string => `urn:clearfall:problem:${kind}`;

/** RFC 9457. */
export const ProblemDetails = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    clause: z.string().optional().describe('The clause under which the rules reject it.'),
    problems: z
      .array(InputProblem)
      .optional()
      .describe('Each thing wrong with the input, and where.'),
  })
  .meta({ id: 'ProblemDetails' });
export type ProblemDetails = z.output<typeof ProblemDetails>;
