import type { Account } from '@clearfall/contracts';
import { known, reject } from '@clearfall/decider';
import { type Cents, inIdOrder, min, notBelowZero, takeProRata } from '@clearfall/money';
import { cite, collateralOf } from '@clearfall/rulebook';
import { poolsOf } from './pools';
import {
  accountOf,
  type Command,
  type Deciding,
  isInDefault,
  type State,
  takesPositionsIn,
} from './state';

const CLAUSE = '802.G';

/** 802.G: a defaulter's customers move to a survivor, with their positions and their bonds. */
export function port(decision: Deciding, command: Command<'port'>): void {
  const { state } = decision;
  const { to } = command;
  const refuse = (text: string): never => reject(command, CLAUSE, text);
  if (isInDefault(state, to)) refuse(`${to} is in default, and cannot take customers`);
  const unused = unusedCollateral(state);

  const accounts = inIdOrder(new Set(command.accounts), (id) => id).map((id) => {
    const account = accountOf(state, id);
    if (account.class === 'house')
      refuse(`${id} is a house account, and only customers are ported`);
    if (!isInDefault(state, account.member))
      refuse(`${id}'s member ${account.member} is not in default`);
    if (!takesPositionsIn(state, to, account.waterfall))
      refuse(`${to} does not clear in ${account.waterfall}`);
    const collateral = unused.get(id) ?? collateralOf(account);
    const performanceBond = min(collateral, account.performanceBond);
    return {
      account: id,
      index: known(state.accountIndex.get(id), 'account'),
      owner: to,
      counterparty: account.member,
      performanceBond,
      excessBond: collateral - performanceBond,
    };
  });
  const fromDefault = accounts.some(({ account }) => unused.has(account));
  decision.emit({
    type: 'ported',
    clause: CLAUSE,
    readings: fromDefault ? cite('porting') : [],
    accounts,
  });
}

/** For each customer in default, its share of the collateral that its pool has not used. */
function unusedCollateral(state: State): Map<string, Cents> {
  const unused = new Map<string, Cents>();
  for (const pool of state.defaults.flatMap((one) => poolsOf(state, one).customers)) {
    const here: Account[] = inIdOrder(
      pool.accounts.filter(({ ported }) => !ported).map(({ account }) => account),
      ({ id }) => id,
    );
    const spare = notBelowZero(pool.collateral - notBelowZero(pool.loss));
    takeProRata(spare, here.map(collateralOf)).forEach((share, i) =>
      unused.set(here[i]?.id ?? '', share),
    );
  }
  return unused;
}
