import type { CommandOf, EventOf, ServiceName, Step } from '@clearfall/contracts';
import { decideWith, type Decision, known, takeDecision } from './decision';
import type { OfType } from './events';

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
    const decision = takeDecision<State>(reply);
    state = decision
      ? decision.state
      : reply.reduce((at, event) => service.evolve(at, event), state);
    for (const event of reply) journal.push(event);
  }
  return step.quote ? { state: before, journal: [], reply } : { state, journal, reply };
}

/**
 * Makes a service of rules that work on an opened state. Its first command, and so its first
 * event, is always `open`.
 */
export function defineService<S extends ServiceName, State>(rules: {
  name: S;
  open(event: OfType<EventOf<S>, 'open'>): State;
  evolve(state: State, event: EventOf<S>): State;
  decide(decision: Decision<State, EventOf<S>>, command: CommandOf<S>): void;
}): Service<S, State | undefined> {
  return {
    name: rules.name,
    initial: undefined,
    decide(state, command) {
      // A notice is its own event.
      const { type } = command as { type: string };
      if (type === 'open' || type.startsWith('note-')) return [command as unknown as EventOf<S>];
      const opened = known(state, `run in ${rules.name}`);
      const decide = (decision: Decision<State, EventOf<S>>): void =>
        rules.decide(decision, command);
      return decideWith(opened, rules.evolve, decide) as EventOf<S>[];
    },
    evolve(state, event) {
      return (event as { type: string }).type === 'open'
        ? rules.open(event as OfType<EventOf<S>, 'open'>)
        : rules.evolve(known(state, `run in ${rules.name}`), event);
    },
  };
}
