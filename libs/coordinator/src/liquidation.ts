// The ways that positions leave a default. Losses are covered again after each.
import type { CommandOf } from '@clearfall/contracts';
import { known, ofType, type OfType, sameDefault } from '@clearfall/decider';
import { ask, consult, shortfallsIf } from './asking';
import { coverLosses, positionsOf } from './covering';
import { type Instructions, waterfallOfAccount } from './instructions';
import type { Run, Steps } from './run';

type Command = CommandOf<'default-management'>;

export function* liquidate(run: Run, given: Instructions): Steps<void> {
  const { when } = run;
  const accountsIn = (keep: (one: Run['accountsInDefault'][number]) => boolean): string[] =>
    run.accountsInDefault.filter(keep).map(({ account }) => account);

  for (const use of given('use-reserves')) yield* ifSupported(run, use);
  for (const port of given('port')) yield* manage(run, port);
  for (const offset of given('offset')) {
    const positions = yield* positionsOf(
      run,
      accountsIn((one) => sameDefault(one, offset)),
    );
    yield* manage(run, { ...offset, when, positions });
  }
  for (const sale of given('sale')) {
    const positions = yield* positionsOf(run, [sale.account]);
    yield* ifSupported(run, { ...sale, when, positions });
  }
  for (const auction of given('auction')) {
    const { accounts } = auction;
    const withIrsHolders = waterfallOfAccount(run, accounts[0] ?? '') === 'irs';
    const reply = yield* consult(run, 'settlement', {
      type: 'list-positions',
      accounts,
      withIrsHolders,
    });
    const { positions, irsHolders } = known(ofType(reply, 'positions-listed')[0], 'positions');
    yield* ifSupported(run, { ...auction, when, positions, irsHolders });
  }
  for (const surplus of given('customer-surplus')) {
    const positions = yield* positionsOf(
      run,
      accountsIn(({ waterfall }) => waterfall === 'irs'),
    );
    yield* manage(run, { ...surplus, when, positions });
  }
}

function* manage(run: Run, command: Command): Steps<void> {
  yield* ask(run, 'default-management', command);
  yield* coverLosses(run);
}

/** Tries it through every service first, so that default management can judge what it would cost. */
function* ifSupported(
  run: Run,
  command: OfType<Command, 'auction' | 'sale' | 'use-reserves'>,
): Steps<void> {
  const support = yield* shortfallsIf(run, (trial) => manage(trial, command));
  yield* manage(run, { ...command, support });
}
