// 802.B.6(a), (b): liquidation by book entry, and in the open market.
import type { CustomerFill, OwnedPosition } from '@clearfall/contracts';
import { defaultId, groupBy, known, reject, sameDefault, totalsBy } from '@clearfall/decider';
import {
  abs,
  type Cents,
  contractValue,
  Decimal,
  inIdOrder,
  min,
  splitProRata,
  sum,
  sumOf,
  timesRounded,
} from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import { book, type Booking } from './bookings';
import {
  accountOf,
  type Command,
  type Deciding,
  defaultHolding,
  requireDefault,
  requireInDefault,
  takesPositionsIn,
} from './state';
import { judgeSupport } from './support';

const CLAUSE = '802.B.6';

type Fill = Omit<CustomerFill, 'averagePrice'>;

/** The defaulter's longs and shorts cancel at the settlement price, so no money moves. */
export function offset(decision: Deciding, command: Command<'offset'>): void {
  const one = requireDefault(decision.state, command, command.waterfall, CLAUSE);
  const ended: OwnedPosition[] = [];
  for (const [contract, positions] of groupBy(command.positions, (p) => p.contract)) {
    const sizes = (sign: number): bigint[] =>
      positions.map((p) => BigInt(Math.max(sign * p.quantity, 0)));
    const count = min(sum(sizes(1)), sum(sizes(-1)));
    const [longs, shorts] = [splitProRata(count, sizes(1)), splitProRata(count, sizes(-1))];
    positions.forEach(({ account }, i) => {
      const quantity = Number((longs[i] ?? 0n) - (shorts[i] ?? 0n));
      if (quantity !== 0) ended.push({ account, contract, quantity, owner: one.default });
    });
  }
  if (ended.length > 0)
    decision.emit({ type: 'positions-moved', method: 'offset', ended, taken: [] });
  else
    decision.emit({
      type: 'noted',
      clause: CLAUSE,
      text: `${one.default} has no positions to offset.`,
    });
}

/** The gap between the settlement price and the sale's is a loss, paid to the buyer in full. */
export function sell(decision: Deciding, sale: Command<'sale'>): void {
  const { state } = decision;
  const refuse = (text: string): never => reject(sale, CLAUSE, text);
  const one = requireInDefault(state, sale, sale.account, CLAUSE);
  const { account, contract, price } = sale;
  const buyer = accountOf(state, sale.buyer);
  if (defaultHolding(state, buyer.id)) refuse(`the buyer ${buyer.id} is in default`);
  if (buyer.waterfall !== one.waterfall || !takesPositionsIn(state, buyer.member, one.waterfall)) {
    refuse(`the buyer ${buyer.id} does not clear in ${one.waterfall}`);
  }
  const held =
    sale.positions.find((p) => p.contract === contract) ??
    refuse(`${account} holds no ${contract}`);
  const count = sale.quantity ?? Math.abs(held.quantity);
  if (count === 0 || count > Math.abs(held.quantity)) {
    refuse(`${account} can sell 1 to ${Math.abs(held.quantity)} ${contract}, not ${count}`);
  }

  const { multiplier, productClass } = known(state.contracts.get(contract), 'contract');
  const quantity = Math.sign(held.quantity) * count;
  const inDollars = (perUnit: Cents): Cents => BigInt(quantity) * timesRounded(perUnit, held.rate);
  const settled = inDollars(held.value);
  const proceeds = settled - inDollars(held.value - contractValue(price, multiplier));
  const position = { account, contract, quantity, owner: one.default };
  const verdict = judgeSupport(state, one.waterfall, sale);
  decision.emit({
    type: 'liquidated',
    clause: verdict.outcome === 'refused' ? '802.B.7(b)(ii)' : CLAUSE,
    readings: cite('supported-bid'),
    method: 'sale',
    waterfall: one.waterfall,
    defaults: [one.default],
    ...verdict,
    lot: [position],
    bids: [{ owner: buyer.member, bidder: buyer.id, premium: settled - proceeds, chosen: true }],
    bonds: [],
  });
  if (verdict.outcome !== 'accepted') return;

  const fill: Fill = {
    type: 'customer-fill',
    ...defaultId(one),
    ...position,
    date: sale.when.date,
    price,
    proceeds,
  };
  const received =
    accountOf(state, account).class === 'house' || sale.ownPrice
      ? [[account, proceeds] as const]
      : averaged(decision, fill);
  const losses = totalsBy([
    [account, settled],
    ...received.map(([id, amount]) => [id, -amount] as const),
  ]);
  book(
    decision,
    'sale',
    [...losses].map(([id, amount]): Booking => ({ account: id, amount, productClass })),
  );
  const taken = [{ ...position, account: buyer.id, owner: buyer.member }];
  decision.emit({ type: 'positions-moved', method: 'sale', ended: [position], taken });
}

/**
 * Identical customer contracts sold on one date get one weighted average price, unless the clearing
 * house finds that inappropriate. So each fill changes what the day's earlier sellers receive.
 * Returns those changes.
 */
function averaged(decision: Deciding, fill: Fill): (readonly [string, Cents])[] {
  const { state } = decision;
  const earlier = state.fills.filter(
    (other) =>
      sameDefault(other, fill) &&
      other.date === fill.date &&
      other.contract === fill.contract &&
      other.quantity * fill.quantity > 0 &&
      defaultHolding(state, other.account)?.default === fill.default,
  );
  const fills = [...earlier, fill];
  const turnover = Decimal.sum(
    ...fills.map(({ price, quantity }) => new Decimal(price).times(quantity)),
  );
  const volume = Decimal.sum(...fills.map(({ quantity }) => quantity));
  decision.emit({ ...fill, averagePrice: turnover.div(volume).toDecimalPlaces(10).toFixed() });
  return [
    ...allocation(fills),
    ...allocation(earlier).map(([id, amount]) => [id, -amount] as const),
  ];
}

function allocation(fills: readonly Fill[]): (readonly [string, Cents])[] {
  const sold = totalsBy(fills.map(({ account, quantity }) => [account, abs(BigInt(quantity))]));
  const sellers = inIdOrder(sold, ([id]) => id);
  const shares = splitProRata(
    sumOf(fills, (fill) => fill.proceeds),
    sellers.map(([, count]) => count),
  );
  return sellers.map(([id], i) => [id, shares[i] ?? 0n]);
}
