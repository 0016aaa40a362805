import type { CommandOf, EventOf, ServiceName, Step } from '@clearfall/contracts';

/** One service's rules. Both functions are pure, and a state is never changed once made. */
export interface Service<S extends ServiceName = ServiceName, State = unknown> {
  name: S;
  initial: State;
  decide(state: State, command: CommandOf<S>): EventOf<S>[];
  evolve(state: State, event: EventOf<S>): State;
}

export interface StepResult<S extends ServiceName, State> {
  state: State;
  /** What to add to the journal. Folding it with `evolve` gives `state`. */
  journal: EventOf<S>[];
  reply: EventOf<S>[];
}

/** The one way that a step is carried out, in process and on the cluster. */
export function takeStep<S extends ServiceName, State>(
  service: Service<S, State>,
  before: State,
  step: Step<S>,
): StepResult<S, State> {
  let state = before;
  let reply: EventOf<S>[] = [];
  const journal: EventOf<S>[] = [];
  for (const command of [...step.notices, step.command]) {
    reply = service.decide(state, command);
    for (const event of reply) {
      state = service.evolve(state, event);
      journal.push(event);
    }
  }
  return step.quote ? { state: before, journal: [], reply } : { state, journal, reply };
}
