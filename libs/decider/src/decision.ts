import { CLEARING_HOUSE, type Rejected } from '@clearfall/contracts';

/** One command's events so far, and the state that they lead to. */
export class Decision<State, Event> {
  readonly events: Event[] = [];
  private evolved = 0;

  constructor(
    private current: State,
    private readonly evolve: (state: State, event: Event) => State,
  ) {}

  emit(event: Event): void {
    this.events.push(event);
  }

  get state(): State {
    while (this.evolved < this.events.length) {
      this.current = this.evolve(this.current, this.events[this.evolved++] as Event);
    }
    return this.current;
  }
}

class Forbidden extends Error {
  constructor(readonly event: Rejected) {
    super(event.text);
  }
}

/** Ends the decision: its only event will be the rejection of this instruction. */
export function reject(instruction: { at?: number }, clause: string, text: string): never {
  const place = instruction.at === undefined ? {} : { at: instruction.at };
  throw new Forbidden({ type: 'rejected', owner: CLEARING_HOUSE, ...place, clause, text });
}

/** One, and not a WeakMap of all, whose entries would outlive the young generation. */
let latest: { events: unknown; state: unknown } | undefined;

/** The decision that has just given these events. It has evolved its state by most of them. */
export function takeDecision<State>(events: unknown): { state: State } | undefined {
  const decision = latest?.events === events ? latest : undefined;
  latest = undefined;
  return decision as { state: State } | undefined;
}

export function decideWith<State, Event>(
  state: State,
  evolve: (state: State, event: Event) => State,
  rule: (decision: Decision<State, Event>) => void,
): (Event | Rejected)[] {
  const decision = new Decision(state, evolve);
  try {
    rule(decision);
  } catch (error) {
    if (error instanceof Forbidden) return [error.event];
    throw error;
  }
  latest = decision;
  return decision.events;
}

/** For what a checked scenario guarantees. A miss is a fault of ours, not bad input. */
export function known<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`Unknown ${what}`);
  return value;
}
