import {
  type Entry,
  type RunEvent,
  type Scenario,
  SERVICE_MESSAGES,
  type ServiceName,
  Step,
} from '@clearfall/contracts';
import { conduct } from '@clearfall/coordinator';
import { type Service, takeStep } from '@clearfall/decider';
import { defaultManagement } from '@clearfall/default-management';
import { recovery } from '@clearfall/recovery';
import { settlement } from '@clearfall/settlement';
import { tearUp } from '@clearfall/tear-up';
import { waterfall } from '@clearfall/waterfall';
import { expect } from 'vitest';
import * as z from 'zod';
import { encoded } from './worked-case';

interface Host {
  service: Service;
  state: unknown;
  journal: RunEvent[];
}

const frozen = new WeakSet<object>();

function refuseChange(): never {
  throw new TypeError('A frozen map or set was changed');
}

function deepFreeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null || frozen.has(value) || ArrayBuffer.isView(value))
    return value;
  frozen.add(value);
  if (value instanceof Map || value instanceof Set) {
    for (const entry of value) deepFreeze(entry);
    for (const method of ['set', 'add', 'delete', 'clear'])
      Object.defineProperty(value, method, { value: refuseChange });
  }
  for (const field of Object.values(value)) deepFreeze(field);
  return Object.freeze(value);
}

function throughJson<T>(schema: z.ZodType, message: T): T {
  return deepFreeze(
    schema.parse(JSON.parse(JSON.stringify(z.encode(schema, deepFreeze(message))))) as T,
  );
}

/** Runs a scenario as the cluster does: every message passes through JSON, and nothing can be changed. */
function runOverTheWire(scenario: Scenario): { entries: Entry[]; hosts: Host[] } {
  const hosts = new Map<ServiceName, Host>();
  for (const service of [defaultManagement, waterfall, settlement, tearUp, recovery] as Service[]) {
    hosts.set(service.name, { service, state: service.initial, journal: [] });
  }
  const entries: Entry[] = [];
  const steps = conduct(deepFreeze(scenario));
  for (let next = steps.next(); !next.done;) {
    const step = throughJson(Step, next.value);
    const host = hosts.get(step.service)!;
    const send = (event: RunEvent) => throughJson(SERVICE_MESSAGES[step.service].event, event);
    const { state, journal, reply } = takeStep(host.service, deepFreeze(host.state), step);
    host.state = state;
    host.journal.push(...journal.map(send));
    const events = reply.map(send);
    if (!step.quote) entries.push({ service: step.service, cycle: step.cycle, events });
    next = steps.next(deepFreeze(events));
  }
  return { entries, hosts: [...hosts.values()] };
}

/** Over the wire, the log is the same, and each service's journal folds to its state. */
export function expectSameOverTheWire(scenario: Scenario, inProcess: readonly Entry[]): void {
  const { entries, hosts } = runOverTheWire(scenario);
  expect(JSON.stringify(encoded(entries))).toBe(JSON.stringify(encoded(inProcess)));
  for (const { service, journal, state } of hosts) {
    const folded = journal.reduce(
      (before, event) => service.evolve(deepFreeze(before), event),
      service.initial,
    );
    expect(folded).toEqual(state);
  }
}
