// The ways that positions, memberships and whole services end.
import {
  type CloseOutCause,
  type Holdings,
  type Waterfall,
  WATERFALLS,
} from '@clearfall/contracts';
import { known, ofType } from '@clearfall/decider';
import { ask, consult, shortfallsIf } from './asking';
import { coverLosses, NO_BOOKINGS } from './covering';
import type { Instructions } from './instructions';
import type { Run, Steps } from './run';

/** First as instructed, then as a closing window requires. */
export function* tearUp(run: Run, given: Instructions): Steps<void> {
  for (const offer of given('voluntary-tear-up')) {
    yield* ask(run, 'tear-up', { ...offer, holdings: yield* holdingsOf(run) });
  }
  for (const order of given('tear-up')) {
    const window = stageOfWindow(run, order.waterfall);
    yield* ask(run, 'tear-up', { ...order, window, holdings: yield* holdingsOf(run) });
  }
  for (const waterfall of WATERFALLS) {
    if (stageOfWindow(run, waterfall) === 'last-cycle') yield* closeWindow(run, waterfall);
  }
}

export function* closeWindow(run: Run, waterfall: Waterfall): Steps<void> {
  const reply = yield* ask(run, 'settlement', { type: 'close-window', waterfall });
  if (run.setup.book.contracts.length === 0) return;
  const method = known(ofType(reply, 'window-closed')[0], 'window').tearUp;
  yield* ask(run, 'tear-up', {
    type: 'end-window',
    waterfall,
    method,
    holdings: yield* holdingsOf(run),
  });
}

/** 14-462, 802.B.6(b), (c): would the losses that are forecast leave Base short? */
export function* forecastsAShortfall(run: Run, given: Instructions): Steps<boolean> {
  const losses = given('forecast').map(({ account, amount, at }) => ({
    type: 'loss' as const,
    account,
    amount,
    at,
  }));
  let short = false;
  if (losses.length === 0) return short;
  yield* shortfallsIf(run, function* (trial) {
    yield* coverLosses(trial, { ...NO_BOOKINGS, losses });
    short = trial.defaults.some((one) => one.waterfall === 'base' && one.short > 0n);
  });
  return short;
}

export function* closeOut(run: Run, given: Instructions, forecast: boolean): Steps<void> {
  if (forecast) yield* endService(run, 'forecast', ['base']);
  if (given('wind-down').length > 0) yield* endService(run, 'wind-down', ['irs']);
  for (const election of given('close-out')) {
    const [elected] = ofType(yield* ask(run, 'settlement', election), 'close-out-elected');
    const { accounts } = known(elected, 'election');
    yield* endService(run, 'election', [...WATERFALLS], { member: election.member, accounts });
  }

  const { baseTerminationEvents, baseBankruptcyClosesIrs } = run.setup.rules.parameters;
  // 14-462, 802.B.6(d): once a Base member is in default, the Exchange's default ends Base for all.
  const afterDefault = run.defaults.some(({ waterfall }) => waterfall === 'base');
  if (baseTerminationEvents && afterDefault && given('close-out').length > 0)
    yield* endService(run, 'exchange-default', ['base']);

  const failed = WATERFALLS.filter(
    (each) =>
      !run.bankrupt.includes(each) &&
      given('bankruptcy').some(
        ({ waterfall = each }) =>
          waterfall === each || (waterfall === 'base' && baseBankruptcyClosesIrs),
      ),
  );
  if (failed.length === 0) return;
  yield* endService(run, 'bankruptcy', failed);
  run.bankrupt = [...run.bankrupt, ...failed];
  for (const waterfall of failed) if (run.windows[waterfall]) yield* closeWindow(run, waterfall);
}

export function* withdraw(run: Run, given: Instructions): Steps<void> {
  for (const withdrawal of given('withdrawal')) {
    const { member, waterfall } = withdrawal;
    const reply = yield* consult(run, 'settlement', {
      type: 'list-positions',
      accounts: [],
      of: { member, waterfall },
    });
    const holdsPositions = ofType(reply, 'positions-listed').some(
      ({ positions }) => positions.length > 0,
    );
    yield* ask(run, 'waterfall', { ...withdrawal, when: run.when, holdsPositions });
  }
}

function* endService(
  run: Run,
  cause: CloseOutCause,
  waterfalls: Waterfall[],
  { member, accounts }: { member?: string; accounts?: number[] } = {},
): Steps<void> {
  const { when } = run;
  const netted = cause === 'bankruptcy' || cause === 'election';
  const released = netted
    ? yield* ask(run, 'waterfall', { type: 'release-deposits', when, waterfalls, member })
    : [];
  const deposits = ofType(released, 'deposits-released')
    .flatMap(({ rows }) => rows)
    .map(({ owner, amount }) => ({ member: owner, amount }));
  yield* ask(run, 'settlement', { type: 'value-close-out', cause, waterfalls, member, deposits });
  for (const waterfall of run.setup.book.contracts.length > 0 ? waterfalls : []) {
    const holdings = yield* holdingsOf(run);
    yield* ask(run, 'tear-up', { type: 'close-positions', cause, waterfall, accounts, holdings });
  }
}

function stageOfWindow(
  { windows, when }: Run,
  waterfall: Waterfall,
): 'none' | 'open' | 'last-cycle' {
  const window = windows[waterfall];
  if (!window) return 'none';
  const last = window.oneCycle || (when.date === window.lastDay && when.session === 'end-of-day');
  return last ? 'last-cycle' : 'open';
}

function* holdingsOf(run: Run): Steps<Holdings[]> {
  const reply = yield* consult(run, 'settlement', { type: 'list-holdings' });
  return known(ofType(reply, 'holdings-listed')[0], 'holdings').holdings;
}
