// Messages travel by function calls, and are neither parsed nor serialised.
import type { Entry, Rejection, Scenario, ServiceName } from '@clearfall/contracts';
import { conduct, type Steps } from '@clearfall/coordinator';
import { type Service, takeStep } from '@clearfall/decider';
import { defaultManagement } from '@clearfall/default-management';
import { recovery } from '@clearfall/recovery';
import { settlement } from '@clearfall/settlement';
import { tearUp } from '@clearfall/tear-up';
import { waterfall } from '@clearfall/waterfall';

export const SERVICES = {
  'default-management': defaultManagement,
  waterfall,
  settlement,
  'tear-up': tearUp,
  recovery,
} as Record<ServiceName, Service>;

/** Each service's state, which only that service can read. A service not yet opened has none. */
export type States = Readonly<Partial<Record<ServiceName, unknown>>>;

export function carryOut<T>(
  steps: Steps<T>,
  before: States,
): { result: T; states: States; entries: Entry[] } {
  const states = { ...before };
  const entries: Entry[] = [];
  let next = steps.next();
  while (!next.done) {
    const step = next.value;
    const { service, cycle } = step;
    const { state, reply } = takeStep(SERVICES[service], states[service], step);
    states[service] = state;
    if (!step.quote) entries.push({ service, cycle, events: reply });
    next = steps.next(reply);
  }
  return { result: next.value, states, entries };
}

export function runScenario(scenario: Scenario): { entries: Entry[]; rejection?: Rejection } {
  const { result: rejection, entries } = carryOut(conduct(scenario), {});
  return rejection ? { entries, rejection } : { entries };
}
