import type { Caller, Role, Route } from '@clearfall/contracts';
import { Inject, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { SETTINGS } from '../provided';
import { mostUploadBytes, type GatewaySettings } from '../settings';
import { type Identity, SignIn } from '../sign-in/sign-in';
import { admitted, routeOf } from './handles';
import { inputOf } from './input';
import { RateLimit } from './rate-limit';
import { Refusal } from './refusal';
import { UploadRoom } from './upload-room';

const FAILED_SIGN_INS_A_MINUTE = 600;

/** Routes without a `{run}` that a token confined to one run may still call. */
const UNCONFINED_PATHS = ['/v1/me'];

function authorise(caller: Caller, roles: readonly Role[], path: string, run?: string): void {
  if (!roles.includes(caller.role)) {
    throw new Refusal('forbidden', `That is for the role ${roles.join(' or ')}.`);
  }
  if (caller.run !== undefined && caller.run !== run && !UNCONFINED_PATHS.includes(path)) {
    throw new Refusal('forbidden', `This token is confined to the run ${caller.run}.`);
  }
}

/** Stands before every handler: who is asking, how often, whether they may, and then what. */
@Injectable()
export class RouteGuard implements CanActivate {
  private readonly requests: RateLimit;
  private readonly uploads: UploadRoom;
  private readonly failures = new RateLimit(FAILED_SIGN_INS_A_MINUTE);

  constructor(
    @Inject(SignIn) private readonly signIn: SignIn,
    @Inject(SETTINGS) settings: GatewaySettings,
  ) {
    this.requests = new RateLimit(settings.CLEARFALL_REQUESTS_PER_MINUTE);
    this.uploads = new UploadRoom(mostUploadBytes(settings));
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const route = routeOf(context.getHandler());
    if (!route) throw new Error(`${context.getHandler().name} is not bound by @Handles`);
    const http = context.switchToHttp();
    const request = http.getRequest<FastifyRequest>();
    const identity = await this.admit(route, request);
    const { raw } = http.getResponse<FastifyReply>();
    const input = await inputOf(route, request, () => this.uploads.read(request.raw, raw));
    admitted.set(request, { ...input, caller: identity?.caller, callerKey: identity?.key });
    return true;
  }

  private async admit(route: Route, request: FastifyRequest): Promise<Identity | undefined> {
    if (route.roles === 'anyone') {
      if (!route.path.startsWith('/health/')) await this.requests.count(`address ${request.ip}`);
      return undefined;
    }
    const identity = await this.signIn.identify(request.headers.authorization);
    if (!identity) {
      await this.failures.count(request.ip);
      const detail = 'Send "Authorization: Bearer TOKEN" with a token that is known and current.';
      throw new Refusal('not-signed-in', detail, { headers: { 'www-authenticate': 'Bearer' } });
    }
    await this.requests.count(identity.key);
    authorise(identity.caller, route.roles, route.path, (request.params as { run?: string }).run);
    return identity;
  }
}
