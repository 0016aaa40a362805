import type { CommandOf, EventOf, Rejection, ServiceName, Step } from '@clearfall/contracts';
import type { Cents } from '@clearfall/money';
import { relay } from './relay';
import { type Run, type Steps, tell } from './run';

/** Unwinds a cycle that the rules forbid. */
export class CycleRejected extends Error {
  constructor(readonly rejection: Rejection) {
    super(rejection.text);
  }
}

export function rejectCycle(run: Run, why: Omit<Rejection, 'cycle'>): never {
  const { at, clause, text } = why;
  throw new CycleRejected({
    cycle: run.when.cycle,
    ...(at === undefined ? {} : { at }),
    clause,
    text,
  });
}

/** Sends a command, and passes on the facts in its reply to the services that need them. */
export function* ask<S extends ServiceName>(
  run: Run,
  service: S,
  command: CommandOf<S>,
): Steps<EventOf<S>[]> {
  const reply = yield* send(run, service, command, run.trial);
  // A service keeps nothing of a quote, so a trial repeats its commands as notices.
  if (run.trial) tell(run, service, command);
  else run.notices = { ...run.notices, [service]: [] };
  for (const event of reply) relay(run, event);
  return reply;
}

/** Asks a question whose answer changes nothing, and is not part of the run's log. */
export function consult<S extends ServiceName>(
  run: Run,
  service: S,
  command: CommandOf<S>,
): Steps<EventOf<S>[]> {
  return send(run, service, command, true);
}

/** Every default's shortfall as it is, and as it would be after some steps that are not taken. */
export function* shortfallsIf(
  run: Run,
  steps: (trial: Run) => Steps<void>,
): Steps<{ before: Cents[]; after: Cents[] }> {
  const trial = { ...run, trial: true };
  yield* steps(trial);
  const shortfalls = ({ defaults }: Run): Cents[] => defaults.map(({ short }) => short);
  return { before: shortfalls(run), after: shortfalls(trial) };
}

function* send<S extends ServiceName>(
  run: Run,
  service: S,
  command: CommandOf<S>,
  quote: boolean,
): Steps<EventOf<S>[]> {
  const notices = run.notices[service];
  const reply = yield { service, cycle: run.when.cycle, quote, notices, command } as Step;
  const [first] = reply;
  if (first?.type === 'rejected') rejectCycle(run, first);
  return reply as EventOf<S>[];
}
