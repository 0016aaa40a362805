import { BASE_PRODUCT_CLASS, CLEARING_HOUSE, type Marked } from '@clearfall/contracts';
import { reject } from '@clearfall/decider';
import { abs, type Cents, timesRounded } from '@clearfall/money';
import { accountAt, type Command, type Deciding, indexOf, type Line, type State } from './state';
import { rateOf, revalue } from './valuers';

/** Marks every account: variation is quantity × the change in one contract's value. */
export function mark(decision: Deciding, { when, market }: Command<'mark'>): void {
  const { state } = decision;
  const rates = { ...state.rates, ...market.rates };
  const before = state.swapMarket;
  const after = before && {
    date: when.date,
    curve: { ...before.curve, ...market.curve },
    fixings: { ...before.fixings, ...market.fixings },
  };
  const prices = new Map(Object.entries(market.prices));
  const values: Cents[] = [];
  const gains: Cents[] = [];
  const swaps: Marked['swaps'] = [];
  state.contracts.forEach((contract, c) => {
    const move = { price: prices.get(contract.id), before, after };
    const { value, gain, parts } = revalue(contract, state.values[c] ?? 0n, move);
    values.push(value);
    gains.push(contract.currency === 'USD' ? gain : timesRounded(gain, rateOf(contract, rates)));
    if (parts) swaps.push({ contract: contract.id, ...parts });
  });

  const stated = statedVariation(state, market.variation);
  const variationIn = (counts: (productClass: string | undefined) => boolean): Cents[] => {
    const counted = gains.map((gain, c) => (counts(state.contracts[c]?.productClass) ? gain : 0n));
    const variation = variationOf(state.accounts.length, state.lines, counted);
    for (const [i, amount] of stated) {
      if (counts(accountAt(state, i).productClass)) variation[i] = (variation[i] ?? 0n) + amount;
    }
    return variation;
  };
  const trancheOf = (name = BASE_PRODUCT_CLASS): string =>
    state.classes.includes(name) ? name : BASE_PRODUCT_CLASS;

  decision.emit({
    type: 'marked',
    owner: CLEARING_HOUSE,
    when,
    values,
    gains,
    variation: variationIn(() => true),
    byClass: state.classes.map((productClass) => ({
      productClass,
      variation: variationIn((name) => trancheOf(name) === productClass),
    })),
    rates,
    ...(after && { swapMarket: after }),
    swaps,
  });
}

function statedVariation(state: State, variation: Record<string, Cents>): [number, Cents][] {
  return Object.entries(variation).map(([id, amount]) => {
    const index = indexOf(state, id);
    const { waterfall, member } = accountAt(state, index);
    if (amount !== 0n && (state.bankrupt.has(waterfall) || state.closedOut.has(member))) {
      reject({}, '818', `${id} has been closed out, and has no more variation`);
    }
    return [index, amount];
  });
}

/** One pass over the positions. */
function variationOf(accounts: number, lines: readonly Line[], gains: readonly Cents[]): Cents[] {
  const bound = lines.reduce((total, line, c) => total + line.largest * abs(gains[c] ?? 0n), 0n);
  if (bound < 2n ** 63n) {
    const totals = new BigInt64Array(accounts);
    lines.forEach((line, c) => addIn64Bits(totals, line, gains[c] ?? 0n));
    return Array.from(totals);
  }
  const totals = new Array<Cents>(accounts).fill(0n);
  lines.forEach(({ holdings, quantities }, c) => {
    holdings.accounts.forEach((account, i) => {
      totals[account] = (totals[account] ?? 0n) + (quantities[i] ?? 0n) * (gains[c] ?? 0n);
    });
  });
  return totals;
}

/** Written so that V8 compiles it to machine integers, and allocates nothing. */
function addIn64Bits(totals: BigInt64Array, { holdings, quantities }: Line, gain: Cents): void {
  if (gain === 0n) return;
  const { accounts } = holdings;
  for (let i = 0; i < accounts.length; i++) {
    const account = accounts[i] as number;
    const change = BigInt.asIntN(64, (quantities[i] as bigint) * gain);
    totals[account] = BigInt.asIntN(64, (totals[account] as bigint) + change);
  }
}
