// What the other services need to know of the positions.
import { CLEARING_HOUSE, type Holdings, type ValuedPosition } from '@clearfall/contracts';
import { known, sameDefault } from '@clearfall/decider';
import { inIdOrder } from '@clearfall/money';
import { accountAt, type Command, type Deciding, indexOf, type State } from './state';
import { rateOf } from './valuers';

export function listPositions(decision: Deciding, command: Command<'list-positions'>): void {
  const { state } = decision;
  const { of } = command;
  const wanted = new Set(command.accounts.map((id) => indexOf(state, id)));
  for (const pool of of ? state.pools[of.waterfall] : []) {
    if (pool.member === of?.member) pool.accounts.forEach((index) => wanted.add(index));
  }

  const positions: ValuedPosition[] = [];
  state.contracts.forEach((contract, c) => {
    const { holdings } = known(state.lines[c], 'contract');
    const places = placesOf(holdings, wanted);
    if (places.length === 0) return;
    const rate = rateOf(contract, state.rates);
    const value = state.values[c] ?? 0n;
    for (const place of places) {
      const account = accountAt(state, holdings.accounts[place] ?? -1).id;
      const quantity = holdings.quantities[place] ?? 0;
      positions.push({ account, contract: contract.id, quantity, value, rate });
    }
  });
  const irsHolders = command.withIrsHolders ? holdersInIrs(state) : [];
  decision.emit({ type: 'positions-listed', owner: CLEARING_HOUSE, positions, irsHolders });
}

export function listHoldings(decision: Deciding): void {
  const holdings = decision.state.lines.map((line) => line.holdings);
  decision.emit({ type: 'holdings-listed', owner: CLEARING_HOUSE, holdings });
}

export function countOpenPositions(decision: Deciding): void {
  const { state } = decision;
  const open = state.lines.flatMap(({ holdings }) =>
    placesOf(holdings, state.inDefault).map((place) => {
      const { member, waterfall } = accountAt(state, holdings.accounts[place] ?? -1);
      return { default: member, waterfall };
    }),
  );
  for (const one of state.defaults) {
    const count = open.filter((position) => sameDefault(position, one)).length;
    if (count > 0) decision.emit({ type: 'positions-left-open', ...one, count });
  }
}

/** Where some accounts stand in a contract's positions. A few are searched for, not scanned for. */
function placesOf({ accounts }: Holdings, wanted: ReadonlySet<number>): number[] {
  if (wanted.size * 16 >= accounts.length) {
    return [...accounts.keys()].filter((place) => wanted.has(accounts[place] ?? -1));
  }
  const places: number[] = [];
  for (const account of wanted) {
    let [low, high] = [0, accounts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((accounts[middle] ?? Infinity) < account) low = middle + 1;
      else high = middle;
    }
    if (accounts[low] === account) places.push(low);
  }
  return places.sort((a, b) => a - b);
}

/** 8G14: who has open IRS positions in each currency, for its house or its customers. */
function holdersInIrs(state: State): { member: string; currency: string }[] {
  const holders = new Map<string, { member: string; currency: string }>();
  state.contracts.forEach(({ waterfall, currency }, c) => {
    if (waterfall !== 'irs') return;
    for (const index of known(state.lines[c], 'contract').holdings.accounts) {
      const { member } = accountAt(state, index);
      holders.set(currency + member, { member, currency });
    }
  });
  return inIdOrder(holders, ([key]) => key).map(([, holder]) => holder);
}
