import type { AddressInfo, Socket } from 'node:net';
import { PROBLEM_MEDIA_TYPE } from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { Histogram } from 'prom-client';
import type { GatewaySettings } from '../settings';
import { sendProblem } from './problem-filter';
import { Refusal } from './refusal';

const UPLOAD_TIMEOUT_MS = 600_000;
const LONGEST_PATH_SEGMENT = 2000;
const STOP_GRACE_MS = 10_000;
const IDLE_SWEEP_MS = 20;

/** On every reply. A handler may replace one, such as `cache-control` on a script. */
const SECURITY_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; " +
    "form-action 'self'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

export interface Listening {
  app: NestFastifyApplication;
  url: string;
  close(): Promise<void>;
}

/** By the route's pattern: an address or a header may hold a secret, so neither is logged. */
function observe(fastify: FastifyInstance, { log, metrics }: HostContext): void {
  const seconds = new Histogram({
    name: 'clearfall_http_request_seconds',
    help: 'Time to answer a request.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2, 10, 60],
    registers: [metrics],
  });
  fastify.addHook('onResponse', (request, reply, done) => {
    const { method, routeOptions, params } = request;
    const labels = { method, route: routeOptions.url ?? 'none', status: reply.statusCode };
    seconds.observe(labels, reply.elapsedTime / 1000);
    const run = reply.statusCode < 400 ? (params as { run?: string }).run : undefined;
    log[method === 'GET' ? 'debug' : 'info']({ ...labels, run }, 'Answered a request');
    done();
  });
}

/** What Node cannot parse, such as headers past its 16 KiB, has no request and no reply. */
function refuseUnparsed({ message }: Error, socket: Socket): void {
  const { details } = new Refusal('bad-request', `The request cannot be read: ${message}.`);
  const body = JSON.stringify(details);
  const head = [
    'HTTP/1.1 400 Bad Request',
    `content-type: ${PROBLEM_MEDIA_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
    'connection: close',
  ];
  if (socket.writable) socket.write([...head, '', body].join('\r\n'));
  socket.destroy();
}

function adapterFor(host: HostContext): FastifyAdapter {
  const adapter = new FastifyAdapter({
    requestTimeout: UPLOAD_TIMEOUT_MS,
    routerOptions: { maxParamLength: LONGEST_PATH_SEGMENT },
    // Fastify's own 503 is no problem details, and a request that has arrived may as well finish.
    return503OnClosing: false,
    clientErrorHandler: refuseUnparsed,
    frameworkErrors: (_error: unknown, _request: unknown, reply: FastifyReply) =>
      sendProblem(reply, new Refusal('not-found', 'Nothing has that address.')),
  });
  const fastify = adapter.getInstance<FastifyInstance>();
  // Bodies stay unread until the guard has admitted their sender.
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _body, done) => done(null));
  fastify.addHook('onRequest', (_request, reply, done) => {
    reply.headers(SECURITY_HEADERS);
    done();
  });
  observe(fastify, host);
  return adapter;
}

/** Lets requests in hand finish, without waiting 72 s on connections that are only kept alive. */
async function close(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpServer();
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), STOP_GRACE_MS);
  try {
    await app.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}

export async function listen(
  module: DynamicModule,
  settings: GatewaySettings,
  host: HostContext,
): Promise<Listening> {
  const options = { logger: false, bodyParser: false, abortOnError: false } as const;
  const app = await NestFactory.create<NestFastifyApplication>(module, adapterFor(host), options);
  await app.listen(settings.CLEARFALL_PORT, settings.CLEARFALL_HOST);
  const { address, family, port } = app.getHttpServer().address() as AddressInfo;
  const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  return { app, url, close: () => close(app) };
}
