import {
  PROBLEM_KINDS,
  PROBLEM_MEDIA_TYPE,
  ProblemDetails,
  type ProblemKind,
  type Route,
} from '@clearfall/contracts';
import { VERSION } from '@clearfall/report';
import type { z } from 'zod';

import { Schemas, type JsonSchema } from './schemas';

function parameters(schemas: Schemas, place: string, fields?: z.ZodObject): object[] {
  return Object.entries<z.ZodType>(fields?.shape ?? {}).map(([name, field]) => {
    // A parameter arrives as text, and is described as what that text means.
    const { description, ...schema } = schemas.of(field, 'output');
    return { name, in: place, required: !field.safeParse(undefined).success, description, schema };
  });
}

function uploadContent({ part, example }: NonNullable<Route['upload']>): object {
  const file = { type: 'string', format: 'binary' };
  const parts = {
    type: 'object',
    description: `Beside "${part}", a part for each file that it names, called by that very path.`,
    properties: { [part]: file },
    required: [part],
    additionalProperties: file,
  };
  if (example === undefined) return { 'multipart/form-data': { schema: parts } };
  return {
    'application/yaml': { schema: { type: 'string' }, example },
    'application/json': { schema: { type: 'object' } },
    'multipart/form-data': { schema: parts },
  };
}

function requestBody(schemas: Schemas, { body, upload }: Route): object | undefined {
  if (upload) {
    return { required: true, description: upload.description, content: uploadContent(upload) };
  }
  return body && { required: true, content: { 'application/json': { schema: schemas.of(body) } } };
}

function impliedRefusals({ roles, params, body, upload }: Route): ProblemKind[] {
  const kinds: [unknown, ...ProblemKind[]][] = [
    [true, 'bad-request'],
    [roles !== 'anyone', 'not-signed-in', 'forbidden'],
    [params, 'not-found'],
    [body ?? upload, 'too-large', 'unsupported-media-type'],
    [upload, 'bad-input'],
    [true, 'too-many-requests', 'unavailable'],
  ];
  return kinds.flatMap(([applies, ...implied]) => (applies ? implied : []));
}

function responses(schemas: Schemas, route: Route): object {
  const { status, description, schema, mediaType } = route.reply;
  const content: Record<string, { schema: JsonSchema }> = {};
  if (schema) content['application/json'] = { schema: schemas.of(schema) };
  if (mediaType) content[mediaType] = { schema: {} };
  const problem = { [PROBLEM_MEDIA_TYPE]: { schema: schemas.of(ProblemDetails) } };
  const implied = impliedRefusals(route).map((kind) => PROBLEM_KINDS[kind]);
  const refusals = [
    ...implied.map(({ status, title }) => [status, `${title}.`]),
    ...Object.entries(route.refusals ?? {}),
  ];
  return {
    [status]: { description, content: (schema ?? mediaType) ? content : undefined },
    ...Object.fromEntries(
      refusals.map(([code, description]) => [code, { description, content: problem }]),
    ),
  };
}

function operation(schemas: Schemas, route: Route): object {
  const { id, tag, summary, description, roles } = route;
  const who = roles === 'anyone' ? 'Needs no token.' : `Roles: ${roles.join(', ')}.`;
  return {
    operationId: id,
    tags: [tag],
    summary,
    description: description ? `${description}\n\n${who}` : who,
    security: roles === 'anyone' ? [] : [{ bearer: [] }],
    parameters: [
      ...parameters(schemas, 'path', route.params),
      ...parameters(schemas, 'query', route.query),
      ...parameters(schemas, 'header', route.headers),
    ],
    requestBody: requestBody(schemas, route),
    responses: responses(schemas, route),
  };
}

export function openApiDocument(routes: readonly Route[]): object {
  const schemas = new Schemas();
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    (paths[route.path] ??= {})[route.method.toLowerCase()] = operation(schemas, route);
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Clearfall',
      version: VERSION,
      description:
        'When clearing members fail: who pays what, when, and under which clause. Amounts are ' +
        'text with two decimals. Errors are RFC 9457 problem details.',
    },
    paths,
    components: {
      schemas: schemas.named,
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    },
  };
}
