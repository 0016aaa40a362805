import { Refused, Unreachable } from '@clearfall/client';
import type { ProblemDetails } from '@clearfall/contracts';
import type { ReactNode } from 'react';

export type Problem = NonNullable<ProblemDetails['problems']>[number];

export function Loading({ what = 'Loading' }: { what?: string }): ReactNode {
  return (
    <p className="loading" role="status">
      {what}…
    </p>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty stack tight">
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

export function placeOf({ file, line, place }: Problem): string {
  return [file, line && `line ${line}`, place].filter(Boolean).join(', ');
}

export const causeOf = ({ cause, hint }: Problem): string => (hint ? `${cause} (${hint})` : cause);

export const problemsOf = (error: unknown): Problem[] | undefined =>
  error instanceof Refused ? error.problem.problems : undefined;

export function Problems({ problems }: { problems: Problem[] }): ReactNode {
  return (
    <ul>
      {problems.map((problem, index) => (
        <li key={index}>
          {placeOf(problem)}: {causeOf(problem)}
        </li>
      ))}
    </ul>
  );
}

function wordsFor(error: unknown): { title: string; detail: string; problems?: Problem[] } {
  if (error instanceof Refused) return error.problem;
  if (error instanceof Unreachable) {
    return { title: 'The server does not answer', detail: 'Check that it is still running.' };
  }
  return { title: 'That did not work', detail: (error as Error).message };
}

/** Why a request failed, in the server's words. It shows nothing while there is no error. */
export function Failed({ error, retry }: { error: unknown; retry?(): unknown }): ReactNode {
  if (!error) return null;
  const { title, detail, problems } = wordsFor(error);
  const lasting = error instanceof Refused && error.problem.status < 429;
  return (
    <div className="notice danger failure" role="alert">
      <strong>{title}</strong>
      {problems?.length ? <Problems problems={problems} /> : <p>{detail}</p>}
      {retry && !lasting && (
        <button type="button" onClick={() => retry()}>
          Try again
        </button>
      )}
    </div>
  );
}

interface LoadedProps<T> {
  query: { data: T | undefined; error: Error | null; refetch(): unknown };
  children(data: T): ReactNode;
}

/** A query's data, or its loading or failed state. Data that could not be renewed says so. */
export function Loaded<T>({
  query: { data, error, refetch },
  children,
}: LoadedProps<T>): ReactNode {
  return (
    <>
      <Failed error={error} retry={refetch} />
      {data !== undefined ? children(data) : !error && <Loading />}
    </>
  );
}
