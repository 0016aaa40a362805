// What any feature may inject, beside `Jobs` and the other features' providers.
import type { Health } from '@clearfall/runtime';

/** `GatewaySettings`. */
export const SETTINGS = Symbol('settings');
/** The runtime's `HostContext`: the database, the outbox and the log. */
export const HOST = Symbol('host');
/** Every `Route` of every feature. */
export const ROUTES = Symbol('routes');
/** An `AbortSignal` that tells waiting requests and streams that the gateway is stopping. */
export const STOPPING = Symbol('stopping');
/** A function that gives `Vitals`, once there are any. */
export const VITALS = Symbol('vitals');

/** The gateway's own, or under `serve` those of every service in the process. */
export interface Vitals {
  health(): Promise<Health>;
  metrics(): Promise<string>;
}
