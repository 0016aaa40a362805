// From a default to its shortfall, and what meets that.
import type { CommandOf, PaymentMissed, ValuedPosition } from '@clearfall/contracts';
import { defaultId, ofType, type OfType } from '@clearfall/decider';
import { ask, consult } from './asking';
import type { Instructions } from './instructions';
import type { Run, Steps } from './run';

type Command<T extends string> = OfType<CommandOf<'default-management'>, T>;
export type Bookings = Pick<Command<'determine-losses'>, 'variation' | 'losses' | 'proceeds'>;

export const NO_BOOKINGS: Bookings = { variation: [], losses: [], proceeds: [] };

export function* declare(
  run: Run,
  instructions: Command<'declare'>['defaults'],
  missed: PaymentMissed[],
): Steps<void> {
  if (instructions.length + missed.length === 0) return;
  const { when } = run;
  const reply = yield* ask(run, 'default-management', {
    type: 'declare',
    when,
    defaults: instructions,
    missed,
  });
  const defaults = ofType(reply, 'declared').filter(({ first }) => first);
  if (defaults.length > 0) yield* ask(run, 'waterfall', { type: 'open-defaults', when, defaults });
}

/** This cycle's variation of the accounts in default, and its costs and proceeds. */
export function bookingsOf({ marked, accountsInDefault }: Run, given: Instructions): Bookings {
  const columns: { productClass?: string; variation: bigint[] }[] = marked?.byClass.length
    ? marked.byClass
    : [{ variation: marked?.variation ?? [] }];
  const variation = columns.flatMap(({ productClass, variation: gains }) =>
    accountsInDefault
      .map(({ account, index }) => ({ account, gain: gains[index] ?? 0n, productClass }))
      .filter(({ gain }) => gain !== 0n),
  );
  return { variation, losses: given('loss'), proceeds: given('proceeds') };
}

/** The defaulter's own resources, then the priority of payments, until no new default appears. */
export function* coverLosses(run: Run, bookings = NO_BOOKINGS): Steps<void> {
  for (let unbooked = bookings; ; unbooked = NO_BOOKINGS) {
    yield* determineLosses(run, unbooked);
    if (!run.coverNeeded && run.defaults.every(({ short }) => short === 0n)) return;
    const reply = yield* ask(run, 'waterfall', { type: 'cover', when: run.when });
    run.coverNeeded = false;

    const gains = ofType(reply, 'gain-passed').map((gain) => ({
      ...defaultId(gain),
      amount: gain.amount,
    }));
    if (gains.length > 0) yield* ask(run, 'settlement', { type: 'pay-back', gains });
    const missed = ofType(reply, 'payment-missed');
    if (missed.length === 0) return;
    yield* declare(run, [], missed);
  }
}

export function* takeMissedPays(run: Run, given: Instructions): Steps<void> {
  for (const instruction of given('missed-pay')) {
    const short = run.defaults.some(
      (one) => one.waterfall === instruction.waterfall && one.short > 0n,
    );
    const reply = yield* ask(run, 'settlement', { ...instruction, short });
    yield* declare(run, [], ofType(reply, 'payment-missed'));
    yield* coverLosses(run);
  }
}

export function* meetShortfalls(run: Run, given: Instructions): Steps<void> {
  const offers = given('contribution');
  const shortfalls = run.defaults
    .filter(({ short }) => short > 0n)
    .map(({ short, ...one }) => ({ ...one, amount: short }));
  if (offers.length + shortfalls.length === 0) return;
  yield* ask(run, 'settlement', { type: 'meet-shortfalls', offers, shortfalls });
}

export function* positionsOf(run: Run, accounts: string[]): Steps<ValuedPosition[]> {
  if (accounts.length === 0 || run.setup.book.contracts.length === 0) return [];
  const reply = yield* consult(run, 'settlement', { type: 'list-positions', accounts });
  return ofType(reply, 'positions-listed').flatMap(({ positions }) => positions);
}

function* determineLosses(run: Run, bookings: Bookings): Steps<void> {
  // Whether a surplus may cross depends on what is still open, so it is asked afresh each time.
  const members = run.defaults.map((one) => one.default);
  const inBoth = new Set(members.filter((member, i) => members.indexOf(member) !== i));
  const booking = Object.values(bookings).some((rows) => rows.length > 0);
  if (!booking && !run.lossesMoved && inBoth.size === 0) return;

  const accounts = run.accountsInDefault.filter((one) => inBoth.has(one.default));
  const positions = yield* positionsOf(
    run,
    accounts.map(({ account }) => account),
  );
  const openAccounts = [...new Set(positions.map(({ account }) => account))];
  yield* ask(run, 'default-management', {
    type: 'determine-losses',
    when: run.when,
    ...bookings,
    openAccounts,
  });
  run.lossesMoved = false;
}
