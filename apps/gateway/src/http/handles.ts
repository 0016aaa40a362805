import type { Caller, Route, RouteInput } from '@clearfall/contracts';
import {
  applyDecorators,
  createParamDecorator,
  HttpCode,
  RequestMapping,
  RequestMethod,
  SetMetadata,
  type ExecutionContext,
  type Type,
} from '@nestjs/common';
import type { RawBody } from './body';

/** A request that has been admitted and checked against its route. */
export type Asked<R extends Route> = RouteInput<R> &
  (R['roles'] extends 'anyone' ? unknown : { caller: Caller }) &
  (R extends { upload: object } ? { upload: RawBody } : unknown);

const ROUTE = Symbol('route');

/** Binds a controller's method to a route. The guard refuses a method that has none. */
export function Handles(route: Route): MethodDecorator {
  const path = route.path.replace(/\{(\w+)\}/g, ':$1');
  return applyDecorators(
    RequestMapping({ path, method: RequestMethod[route.method] }),
    HttpCode(route.reply.status),
    SetMetadata(ROUTE, route),
  );
}

export function routeOf(handler: object): Route | undefined {
  return Reflect.getMetadata(ROUTE, handler) as Route | undefined;
}

export function routesOf(controller: Type): Route[] {
  const methods = Object.values(Object.getOwnPropertyDescriptors(controller.prototype));
  return methods.flatMap(({ value }) => (typeof value === 'function' && routeOf(value)) || []);
}

/** What the guard made of each request. `callerKey` is its `Identity`'s. */
export const admitted = new WeakMap<object, { caller?: Caller; callerKey?: string }>();

/** Gives a handler its `Asked`. */
export const Checked = createParamDecorator((_: unknown, context: ExecutionContext) =>
  admitted.get(context.switchToHttp().getRequest()),
);
