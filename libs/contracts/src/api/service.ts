import * as z from 'zod';
import type { Route } from './route';

const open = { tag: 'Server', method: 'GET', roles: 'anyone' } as const;

export const getOpenApi = {
  ...open,
  id: 'getOpenApi',
  path: '/openapi.json',
  summary: 'Describe this API',
  reply: { status: 200, description: 'OpenAPI 3.1.', schema: z.looseObject({}) },
} as const satisfies Route;

export const getApiPage = {
  ...open,
  id: 'getApiPage',
  path: '/docs',
  summary: 'Browse this API',
  reply: { status: 200, description: 'A page that needs no network.', mediaType: 'text/html' },
} as const satisfies Route;

export const getApiPageFile = {
  ...open,
  id: 'getApiPageFile',
  path: '/docs/{file}',
  summary: 'Serve a file of that page',
  params: z.object({ file: z.enum(['swagger-ui.css', 'swagger-ui-bundle.js', 'start.js']) }),
  reply: { status: 200, description: 'A script or a style sheet.', mediaType: 'text/*' },
} as const satisfies Route;

const healthy = {
  status: 200,
  description: 'It is.',
  schema: z.object({ live: z.boolean(), ready: z.boolean(), problems: z.array(z.string()) }),
} as const;

export const getLiveness = {
  ...open,
  id: 'getLiveness',
  path: '/health/live',
  summary: 'Say whether messages are moving',
  reply: healthy,
} as const satisfies Route;

export const getReadiness = {
  ...open,
  id: 'getReadiness',
  path: '/health/ready',
  summary: 'Say whether it can take requests',
  reply: healthy,
} as const satisfies Route;

export const getMetrics = {
  ...open,
  id: 'getMetrics',
  path: '/metrics',
  summary: 'Give metrics to Prometheus',
  reply: {
    status: 200,
    description: 'Counts and times, with no run in them.',
    mediaType: 'text/plain',
  },
} as const satisfies Route;
