import { PROBLEM_MEDIA_TYPE, type Route } from '@clearfall/contracts';
import { causeOf, isTransient, type HostContext } from '@clearfall/runtime';
import {
  Catch,
  HttpException,
  Inject,
  type ArgumentsHost,
  type ExceptionFilter,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { HOST, ROUTES } from '../provided';
import { Refusal, refusalFor } from './refusal';

export function sendProblem(reply: FastifyReply, { details, extra }: Refusal): void {
  void reply
    .status(details.status)
    .headers(extra.headers ?? {})
    .type(PROBLEM_MEDIA_TYPE)
    .send(JSON.stringify(details));
}

function fits(pattern: string, path: string): boolean {
  const wanted = pattern.split('/');
  const given = path.split('/');
  return (
    wanted.length === given.length &&
    wanted.every((segment, index) => segment.startsWith('{') || segment === given[index])
  );
}

/** Every error leaves as RFC 9457 problem details. A fault's cause goes only to the log. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(ROUTES) private readonly routes: Route[],
  ) {}

  catch(error: unknown, context: ArgumentsHost): void {
    const http = context.switchToHttp();
    const request = http.getRequest<FastifyRequest>();
    const refusal =
      refusalFor(error) ?? this.unrouted(error, request) ?? this.fault(error, request);
    sendProblem(http.getResponse(), refusal);
  }

  /** What Nest or Fastify refused before any handler. */
  private unrouted(error: unknown, { url, method }: FastifyRequest): Refusal | undefined {
    const { statusCode = 500 } = error as { statusCode?: number };
    const status = error instanceof HttpException ? error.getStatus() : statusCode;
    if (status >= 500) return undefined;
    if (status === 415) return new Refusal('unsupported-media-type', 'Content-Type is malformed.');
    const [path = ''] = url.split('?');
    const methods = this.routes
      .filter((route) => fits(route.path, path))
      .map((route) => route.method);
    if (methods.length === 0)
      return new Refusal('not-found', 'Nothing has that address: see /docs.');
    if (methods.some((known) => known === method))
      return new Refusal('bad-request', causeOf(error));
    const allow = methods.join(', ');
    return new Refusal('method-not-allowed', `Use ${allow}.`, { headers: { allow } });
  }

  private fault(error: unknown, { routeOptions }: FastifyRequest): Refusal {
    const entry = { route: routeOptions.url, cause: causeOf(error) };
    if (isTransient(error)) {
      this.host.log.warn(entry, 'A request met an outage');
      const headers = { 'retry-after': '1' };
      return new Refusal('unavailable', 'The database is away. Try again.', { headers });
    }
    this.host.log.error({ ...entry, stack: (error as Error).stack }, 'A request failed');
    return new Refusal('fault', "The request failed. The server's log has the cause.");
  }
}
