import type { Cycle, Entry, Layer, RunEvent, RunEventOf } from '@clearfall/contracts';

export interface Dated<Event = RunEvent> {
  cycle: number;
  date: string;
  event: Event;
}

/** A run's events in order, each with its cycle. */
export type Log = readonly Dated[];

export function logOf(cycles: readonly Cycle[], entries: readonly Entry[]): Log {
  return entries.flatMap((entry) => {
    // What is said on closing the run belongs to its last cycle. Opening it says nothing to report.
    const cycle = Math.min(entry.cycle, cycles.length);
    const date = cycles[cycle - 1]?.date;
    return date === undefined ? [] : entry.events.map((event) => ({ cycle, date, event }));
  });
}

export function eventsOf<Type extends RunEvent['type']>(
  log: Log,
  type: Type,
): Dated<RunEventOf<Type>>[] {
  return log.filter((dated): dated is Dated<RunEventOf<Type>> => dated.event.type === type);
}

/** A total of these layers is one member's charge, and so is not public. */
export function isCollateral(layer: Layer): boolean {
  return layer === 'customer-collateral' || layer === 'defaulter-collateral';
}
