import * as z from 'zod';
import type { ServiceName } from '../services/steps';
import { type Channel, DeadLetter } from './channel';
import { RunOrder, RunUpdate } from './runs';
import { type ServiceOrder, serviceOrder, StepReply } from './steps';

/** Orders and replies share a topic, so that one replica hears everything about a run. */
export const COORDINATOR_INBOX = {
  topic: 'clearfall.coordinator.inbox',
  description: "The gateway's orders, and the services' replies to steps.",
  message: z.discriminatedUnion('type', [...RunOrder.options, ...StepReply.options]),
} satisfies Channel;

export const RUN_UPDATES = {
  topic: 'clearfall.run-updates',
  description: "Each run's numbered entries and its phase, from the coordinator.",
  message: RunUpdate,
} satisfies Channel;

export const DEAD_LETTERS = {
  topic: 'clearfall.dead-letters',
  description: 'Messages that a service could not read or carry out, with the cause.',
  message: DeadLetter,
} satisfies Channel;

export function commandsOf<S extends ServiceName>(service: S): Channel<z.ZodType<ServiceOrder<S>>> {
  return {
    topic: `clearfall.${service}.commands`,
    description: `The coordinator's steps for the ${service} service.`,
    message: serviceOrder(service),
  };
}
