import 'reflect-metadata';
import { setMaxListeners } from 'node:events';
import type { Host, HostContext } from '@clearfall/runtime';
import { Module, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import type { Feature } from './feature';
import { ALL_ROUTES, FEATURES } from './features';
import { RouteGuard } from './http/guard';
import { ProblemFilter } from './http/problem-filter';
import { listen } from './http/server';
import { Streams } from './http/streams';
import { Jobs } from './jobs/job';
import { HOST, ROUTES, SETTINGS, STOPPING, VITALS, type Vitals } from './provided';
import { GatewaySettings } from './settings';

export interface GatewayOptions {
  settings: GatewaySettings;
  jobs: Jobs;
  /** Default: the gateway's own. */
  vitals?(): Promise<Vitals>;
  onListening?(url: string): void;
}

function gathered<T>(pick: (feature: Feature) => T[] | undefined): T[] {
  return [...new Set(FEATURES.flatMap((feature) => pick(feature) ?? []))];
}

/** Enough to open the gateway's schema without serving. */
export const GATEWAY_STORAGE = {
  name: 'gateway',
  format: 1,
  migrations: gathered(({ migrations }) => migrations),
};

@Module({})
class GatewayModule {}

function moduleOf(
  options: GatewayOptions,
  host: HostContext,
  stopping: AbortSignal,
): DynamicModule {
  const ownVitals: Vitals = { health: () => host.health(), metrics: () => host.metrics.metrics() };
  return {
    module: GatewayModule,
    controllers: gathered(({ controllers }) => controllers),
    providers: [
      ...gathered(({ providers }) => providers),
      Streams,
      { provide: SETTINGS, useValue: options.settings },
      { provide: HOST, useValue: host },
      { provide: ROUTES, useValue: ALL_ROUTES },
      { provide: STOPPING, useValue: stopping },
      { provide: VITALS, useValue: options.vitals ?? (async () => ownVitals) },
      { provide: Jobs, useValue: options.jobs },
      { provide: APP_GUARD, useClass: RouteGuard },
      { provide: APP_FILTER, useClass: ProblemFilter },
    ],
  };
}

export function gatewayHost(options: GatewayOptions): Host {
  const reads = gathered((feature) => feature.reads);
  return {
    ...GATEWAY_STORAGE,
    servesHttp: true,
    settings: Object.keys(GatewaySettings.shape),
    reads: reads.map(([channel]) => channel),
    writes: gathered(({ writes }) => writes),
    async start(host) {
      const halt = new AbortController();
      setMaxListeners(0, halt.signal);
      const server = await listen(moduleOf(options, host, halt.signal), options.settings, host);
      options.onListening?.(server.url);
      return {
        subscriptions: reads.map(([channel, provider]) => {
          const reader = server.app.get(provider);
          return {
            channel,
            handle: reader.handle.bind(reader),
            giveUp: reader.giveUp?.bind(reader),
          };
        }),
        async stop() {
          halt.abort();
          await server.close();
          await options.jobs.stop();
        },
      };
    },
  };
}
