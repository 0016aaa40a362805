import type { Route } from '@clearfall/contracts';
import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { readJson, type RawBody } from './body';
import { Refusal } from './refusal';

const MOST_ISSUES_SHOWN = 10;

function check(where: string, schema: z.ZodType | undefined, value: unknown): unknown {
  const result = schema?.safeParse(value);
  if (!result || result.success) return result?.data;
  const issues = result.error.issues
    .slice(0, MOST_ISSUES_SHOWN)
    .map(({ path, message }) => `${[where, ...path].join('.')}: ${message}`);
  throw new Refusal('bad-request', issues.join('; '));
}

/** Everything that a route takes from a request, checked against the route's schemas. */
export async function inputOf(
  route: Route,
  request: FastifyRequest,
  readUpload: () => Promise<RawBody>,
): Promise<object> {
  if (route.params?.safeParse(request.params).success === false) {
    throw new Refusal('not-found', 'Nothing has that id.');
  }
  return {
    params: check('path', route.params, request.params),
    // A misspelt parameter would otherwise be ignored in silence.
    query: check('query', route.query?.strict(), request.query),
    headers: check('header', route.headers, request.headers),
    body: route.body && check('body', route.body, await readJson(request.raw)),
    upload: route.upload && (await readUpload()),
  };
}
