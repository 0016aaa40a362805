import type { Channel } from '@clearfall/contracts';
import type { Migration, Subscription } from '@clearfall/runtime';
import type { Provider, Type } from '@nestjs/common';

/**
 * One folder of the gateway. Its controllers' routes become OpenAPI paths, and the build puts
 * whatever its jobs.ts exports into the worker threads.
 */
export interface Feature {
  controllers: Type[];
  providers?: Provider[];
  migrations?: Migration[];
  /** Each channel, with the provider that handles its messages. */
  reads?: [Channel, Type<Pick<Subscription, 'handle' | 'giveUp'>>][];
  writes?: Channel[];
}
