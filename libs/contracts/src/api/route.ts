import type { z } from 'zod';

export const ROLES = ['operator', 'committee', 'observer', 'member', 'feed'] as const;
export type Role = (typeof ROLES)[number];

/**
 * One operation of the HTTP API. The gateway checks requests against it, OpenAPI is generated from
 * it, and the client takes its types from it.
 */
export interface Route {
  /** The OpenAPI operation id. */
  id: string;
  tag: string;
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With parameters in braces. A token confined to one run reaches only that run's `{run}`. */
  path: string;
  summary: string;
  description?: string;
  /** Who may call it. `anyone` needs no token. */
  roles: readonly Role[] | 'anyone';
  params?: z.ZodObject;
  query?: z.ZodObject;
  /** Named in lower case. */
  headers?: z.ZodObject;
  /** A JSON body. */
  body?: z.ZodType;
  /**
   * A body that is a file, raw or as the multipart part called `part`, beside those it names. One
   * that always needs other parts has no `example`.
   */
  upload?: { part: string; description: string; example?: string };
  /** JSON that fits `schema`, a file of `mediaType`, or nothing. */
  reply: { status: number; description: string; schema?: z.ZodType; mediaType?: string };
  /** What it may refuse, beside what follows from the fields above. */
  refusals?: { 404?: string; 409?: string; 422?: string };
}

type Field<R, K extends string, Side extends 'input' | 'output'> =
  R extends Record<K, z.ZodType> ? Record<K, R[K]['_zod'][Side]> : unknown;

/** What a handler is given, once checked. */
export type RouteInput<R extends Route> = Field<R, 'params', 'output'> &
  Field<R, 'query', 'output'> &
  Field<R, 'headers', 'output'> &
  Field<R, 'body', 'output'>;

/** What a caller gives. */
export type RouteArguments<R extends Route> = Field<R, 'params', 'input'> &
  (R extends { query: z.ZodType } ? { query?: Partial<z.output<R['query']>> } : unknown) &
  Partial<Field<R, 'headers', 'input'>> &
  Field<R, 'body', 'input'>;

/** The JSON of a reply, as it is on the wire. */
export type RouteReply<R extends Route> = R['reply'] extends { schema: z.ZodType }
  ? z.input<R['reply']['schema']>
  : undefined;
