import * as z from 'zod';
import type { RULES_SERVICES } from '../names';
import { DefaultManagementCommand, DefaultManagementEvent } from './default-management';
import { RecoveryCommand, RecoveryEvent } from './recovery';
import { SettlementCommand, SettlementEvent } from './settlement';
import { TearUpCommand, TearUpEvent } from './tear-up';
import { WaterfallCommand, WaterfallEvent } from './waterfall';

export type ServiceName = (typeof RULES_SERVICES)[number];

export const SERVICE_MESSAGES = {
  'default-management': { command: DefaultManagementCommand, event: DefaultManagementEvent },
  waterfall: { command: WaterfallCommand, event: WaterfallEvent },
  settlement: { command: SettlementCommand, event: SettlementEvent },
  'tear-up': { command: TearUpCommand, event: TearUpEvent },
  recovery: { command: RecoveryCommand, event: RecoveryEvent },
} as const;

export type CommandOf<S extends ServiceName> = z.output<(typeof SERVICE_MESSAGES)[S]['command']>;
export type EventOf<S extends ServiceName> = z.output<(typeof SERVICE_MESSAGES)[S]['event']>;
export type RunEvent = EventOf<ServiceName>;
export type RunEventOf<T extends RunEvent['type']> = Extract<RunEvent, { type: T }>;

/**
 * What the coordinator sends to one service. The service takes the notices in order, which bring
 * it up to date, then decides the command and answers with that command's events alone. After a
 * quote it keeps nothing, not even the notices.
 */
export interface Step<S extends ServiceName = ServiceName> {
  service: S;
  cycle: number;
  quote: boolean;
  notices: CommandOf<S>[];
  command: CommandOf<S>;
}

/** The answer to a step that was not a quote. A run's log is its entries, in order. */
export interface Entry<S extends ServiceName = ServiceName> {
  service: S;
  cycle: number;
  events: EventOf<S>[];
}

function perService<T>(schemaOf: (service: ServiceName) => z.ZodObject): z.ZodType<T> {
  const schemas = (Object.keys(SERVICE_MESSAGES) as ServiceName[]).map(schemaOf);
  return z.discriminatedUnion('service', schemas as [z.ZodObject]) as unknown as z.ZodType<T>;
}

export const Step = perService<Step>((service) => {
  const { command } = SERVICE_MESSAGES[service];
  const header = { service: z.literal(service), cycle: z.int(), quote: z.boolean() };
  return z.object({ ...header, notices: z.array(command), command });
});

export const Entry = perService<Entry>((service) => {
  const events = z.array(SERVICE_MESSAGES[service].event);
  return z.object({ service: z.literal(service), cycle: z.int(), events });
});

/** Why a cycle cannot run: the `at`th of its events, or the cycle itself, breaks the clause. */
export const Rejection = z.object({
  cycle: z.int(),
  at: z.int().optional(),
  clause: z.string(),
  text: z.string(),
});
export type Rejection = z.output<typeof Rejection>;
