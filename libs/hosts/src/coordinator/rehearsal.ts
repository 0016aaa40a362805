import type { Entry, RunEvent, ServiceName, Step } from '@clearfall/contracts';

export type Steps<T> = Generator<Step, T, RunEvent[]>;

/** Takes the steps as quotes, and gives the entries that they would have added to the log. */
export function* rehearse(steps: Steps<void>): Steps<Entry[]> {
  const entries: Entry[] = [];
  // A service keeps nothing of a quote, so each one repeats what went before it.
  const told = new Map<ServiceName, Step['notices']>();
  for (let next = steps.next(); !next.done;) {
    const step = next.value;
    const notices = [...(told.get(step.service) ?? []), ...step.notices];
    const events = yield { ...step, quote: true, notices };
    if (!step.quote) {
      told.set(step.service, [...notices, step.command]);
      entries.push({ service: step.service, cycle: step.cycle, events });
    }
    next = steps.next(events);
  }
  return entries;
}
