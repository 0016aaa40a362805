import {
  type Cycle,
  type Entry,
  type Instruction,
  type Rejection,
  RULES_SERVICES,
  type Setup,
} from '@clearfall/contracts';
import {
  closeRun,
  type CycleOutcome,
  finishCycle,
  markCycle,
  openRun,
  type Run,
  runCycle,
  type Steps,
  takeNotices,
} from '@clearfall/coordinator';
import { takeStep } from '@clearfall/decider';
import { carryOut, SERVICES, type States } from './in-process';

/**
 * A run at one moment. Each method leaves it as it is and returns the next, which shares its book,
 * so it can be forked any number of times. After a rejection it goes no further.
 */
export class Simulation {
  private constructor(
    private readonly run: Run,
    private readonly states: States,
    readonly entries: readonly Entry[],
    readonly rejection: Rejection | undefined,
  ) {}

  static open(setup: Setup): Simulation {
    // Every service is opened now, so that no fork has to do it again.
    const { run, notices } = takeNotices(openRun(setup));
    const states = RULES_SERVICES.flatMap((service) =>
      notices[service].map((command) => {
        const step = { service, cycle: 0, quote: false, notices: [], command };
        return [service, takeStep(SERVICES[service], undefined, step).state];
      }),
    );
    return new Simulation(run, Object.fromEntries(states) as States, [], undefined);
  }

  /** The first half of a cycle, which its events do not affect. */
  mark(cycle: Omit<Cycle, 'events'>): Simulation {
    return this.after(markCycle(this.run, cycle));
  }

  finish(events: readonly Instruction[]): Simulation {
    return this.after(finishCycle(this.run, events));
  }

  cycle(cycle: Cycle): Simulation {
    return this.after(runCycle(this.run, cycle));
  }

  close(): Simulation {
    return this.after(closeRun(this.run));
  }

  private after(steps: Steps<CycleOutcome> | Steps<void>): Simulation {
    if (this.rejection) return this;
    const { result, states, entries } = carryOut(
      steps as Steps<CycleOutcome | undefined>,
      this.states,
    );
    const log = [...this.entries, ...entries];
    return result && 'rejection' in result
      ? new Simulation(this.run, this.states, log, result.rejection)
      : new Simulation(result?.run ?? this.run, states, log, undefined);
  }
}
