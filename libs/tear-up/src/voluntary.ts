import { known, reject } from '@clearfall/decider';
import { min, sum } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import { end, endContracts, sideOf } from './lines';
import type { Command, Deciding } from './state';

const CLAUSE = '802.B.8(a)';

/** 802.B.8(a): a survivor's position ends against the opposite positions in default. */
export function tearUpVoluntarily(decision: Deciding, offer: Command<'voluntary-tear-up'>): void {
  const { state } = decision;
  const index = state.accounts.findIndex(({ id }) => id === offer.account);
  const account = known(state.accounts[index], 'account');
  if (state.inDefault.has(index)) reject(offer, CLAUSE, `${account.id} is itself in default`);
  if (account.class !== 'house' && !offer.consent) {
    reject(offer, CLAUSE, `${account.id} is a customer's account, and needs "consent: true"`);
  }

  const ended = endContracts(state, offer.holdings, (contract, line) => {
    if (contract.id !== offer.contract) return undefined;
    const place = line.accounts.indexOf(index);
    const held = line.quantities[place];
    if (held === undefined) reject(offer, CLAUSE, `${account.id} holds no ${contract.id}`);
    const opposite = sideOf(line, -Math.sign(held), (other) => state.inDefault.has(other));
    const most = min(BigInt(Math.abs(held)), sum(opposite.sizes));
    const count = offer.quantity === undefined ? most : BigInt(offer.quantity);
    if (most === 0n) {
      reject(offer, CLAUSE, `no position in default is opposite ${account.id}'s in ${contract.id}`);
    }
    if (count > most) {
      const text = `${account.id} can tear up at most ${most} ${contract.id} against the positions in default`;
      reject(offer, CLAUSE, text);
    }
    const quantities = line.quantities.map(() => 0);
    quantities[place] = Math.sign(held) * Number(count) || 0;
    end(quantities, opposite, count);
    return { quantities, taken: 0, outOf: 0 };
  });
  const { waterfall } = account;
  const readings = cite('rounding');
  decision.emit({
    type: 'torn-up',
    clause: CLAUSE,
    readings,
    waterfall,
    method: 'voluntary',
    ...ended,
  });
}
