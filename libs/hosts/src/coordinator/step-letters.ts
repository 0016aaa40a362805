import {
  type Channel,
  commandsOf,
  RULES_SERVICES,
  type ServiceName,
  type ServiceOrder,
} from '@clearfall/contracts';
import { type Letter, letter } from '@clearfall/runtime';
import type { z } from 'zod';

type Commands = Channel<z.ZodType<ServiceOrder>>;

export const COMMANDS = Object.fromEntries(
  RULES_SERVICES.map((service) => [service, commandsOf(service)]),
) as Record<ServiceName, Commands>;

export function orderTo(service: ServiceName, order: ServiceOrder): Letter {
  return letter(COMMANDS[service], order.run, order);
}
