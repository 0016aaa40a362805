// The order of one settlement cycle.
import {
  type Cycle,
  type Instruction,
  type Rejection,
  type Scenario,
  WATERFALLS,
} from '@clearfall/contracts';
import { ofType } from '@clearfall/decider';
import { ask, CycleRejected } from './asking';
import { bookingsOf, coverLosses, declare, meetShortfalls, takeMissedPays } from './covering';
import { closeOut, closeWindow, forecastsAShortfall, tearUp, withdraw } from './ending';
import { admit, type Instructions } from './instructions';
import { liquidate } from './liquidation';
import { openRun, type Run, type Steps, tell } from './run';

export type CycleOutcome = { run: Run } | { rejection: Rejection };

const USUAL_TIMES = { intraday: '12:00', 'end-of-day': '17:00' };

export function* conduct(scenario: Scenario): Steps<Rejection | undefined> {
  let run = openRun(scenario);
  for (const cycle of scenario.cycles) {
    const outcome = yield* runCycle(run, cycle);
    if ('rejection' in outcome) return outcome.rejection;
    run = outcome.run;
  }
  yield* closeRun(run);
  return undefined;
}

export function* runCycle(run: Run, cycle: Cycle): Steps<CycleOutcome> {
  const marked = yield* markCycle(run, cycle);
  return 'rejection' in marked ? marked : yield* finishCycle(marked.run, cycle.events);
}

/** What does not depend on the cycle's events, so that a sweep can do it once for each shock. */
export function markCycle(before: Run, cycle: Omit<Cycle, 'events'>): Steps<CycleOutcome> {
  return attempt(before, function* (run) {
    const { date, session, time = USUAL_TIMES[session] } = cycle;
    const when = (run.when = { cycle: run.when.cycle + 1, date, session, time });

    // A window whose last day has passed tears up at the previous cycle's prices.
    for (const waterfall of WATERFALLS) {
      if (date > (run.windows[waterfall]?.lastDay ?? date)) yield* closeWindow(run, waterfall);
    }
    const by = run.replenishBy;
    if (by !== undefined && (date > by || (date === by && session === 'end-of-day'))) {
      yield* ask(run, 'waterfall', { type: 'replenish', when });
    }

    const { prices, variation, rates, curve, fixings } = cycle;
    const moves = [prices, variation, rates].some(
      (table) => table && Object.keys(table).length > 0,
    );
    if (moves || run.setup.book.swapMarket) {
      const market = { prices, variation, rates, curve, fixings };
      [run.marked] = ofType(
        yield* ask(run, 'settlement', { type: 'mark', when, market }),
        'marked',
      );
    } else {
      run.marked = undefined;
      tell(run, 'settlement', { type: 'note-quiet-cycle', when });
    }
  });
}

export function finishCycle(marked: Run, events: readonly Instruction[]): Steps<CycleOutcome> {
  return attempt(marked, (run) => takeEvents(run, events));
}

function* takeEvents(run: Run, events: readonly Instruction[]): Steps<void> {
  const given = admit(run, events);
  yield* reviseRequirements(run, given);
  yield* declare(run, given('default'), []);
  yield* noteDecisions(run, given);
  yield* coverLosses(run, bookingsOf(run, given));
  yield* takeMissedPays(run, given);
  yield* liquidate(run, given);
  const forecast = yield* forecastsAShortfall(run, given);
  yield* meetShortfalls(run, given);
  yield* tearUp(run, given);
  yield* closeOut(run, given, forecast);
  yield* withdraw(run, given);
  for (const recovery of given('recovery')) yield* ask(run, 'recovery', recovery);
  run.marked = undefined;
}

/** A window that is still open tears up nothing: the report says what remains. */
export function* closeRun(run: Run): Steps<void> {
  if (run.accountsInDefault.length === 0 || run.setup.book.contracts.length === 0) return;
  yield* ask({ ...run }, 'settlement', { type: 'count-open-positions' });
}

function* reviseRequirements(run: Run, given: Instructions): Steps<void> {
  for (const revision of given('requirements')) {
    yield* ask(run, 'waterfall', { ...revision, when: run.when });
    tell(run, 'default-management', { type: 'note-requirements', revision });
    run.coverNeeded = run.defaults.length > 0;
  }
}

function* noteDecisions(run: Run, given: Instructions): Steps<void> {
  const limits = given('liquidation-limit');
  if (limits.length > 0) {
    tell(run, 'default-management', {
      type: 'note-liquidation-limits',
      cycle: run.when.cycle,
      limits,
    });
  }
  for (const days of given('haircut-days')) yield* ask(run, 'settlement', days);
  for (const notice of given('past-due-notice')) yield* ask(run, 'settlement', notice);
  for (const final of given('finalize')) yield* ask(run, 'default-management', final);
  const instructions = [...given('subordinate'), ...given('seniorize'), ...given('hedge')];
  if (instructions.length > 0)
    yield* ask(run, 'default-management', { type: 'rank', instructions });
}

function* attempt(before: Run, steps: (run: Run) => Steps<void>): Steps<CycleOutcome> {
  const run = { ...before };
  try {
    yield* steps(run);
    return { run };
  } catch (error) {
    if (error instanceof CycleRejected) return { rejection: error.rejection };
    throw error;
  }
}
