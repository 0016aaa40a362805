import type { InstructionOf, Liquidated, PositionsMoved } from '@clearfall/contracts';
import { byId, inDollars, positivePart, proRata, Tally, total } from '../arithmetic';
import type { Books } from '../books';
import { saleItem } from './losses';
import { changePositions } from './positions';

export function checkLiquidated(books: Books, event: Liquidated): void {
  const { today } = books;
  const turn = today.liquidations[event.method]++;
  const order = today.told(event.method)[turn];
  if (!order)
    return books.find('liquidation', event.clause, `the scenario orders no such ${event.method}`);
  checkSupport(books, event);
  if (order.type === 'auction') checkAuction(books, order, event);
  else if (event.outcome === 'accepted') noteSale(books, order, event);
}

/** 802.B.7(b)(ii): the shortfall that a liquidation adds must be within the cycle's limit. */
function checkSupport(books: Books, event: Liquidated): void {
  const { support, outcome, waterfall, method, defaults } = event;
  if (!support || outcome === 'no-bids') return;
  const { today } = books;
  const limits = today.told('liquidation-limit').filter((limit) => limit.waterfall === waterfall);
  const left = total(limits.map(({ amount }) => amount)) - today.limitUsed.at(waterfall);
  const what = `the ${method} that adds ${inDollars(support.added)} against a limit of ${inDollars(left)}`;
  books.expect(
    'liquidation',
    '802.B.7(b)(ii)',
    what,
    outcome,
    support.added <= left ? 'accepted' : 'refused',
  );
  if (outcome !== 'accepted') return;
  today.limitUsed.add(waterfall, positivePart(support.added));
  const record = books.recordOf({ default: defaults[0] ?? '', waterfall });
  if (record) record.unpaidVariation += positivePart(support.added);
}

function checkAuction(books: Books, order: InstructionOf<'auction'>, event: Liquidated): void {
  const { register, today } = books;
  const bids = Object.entries(order.bids)
    .filter(([bidder]) => mayBid(books, bidder))
    .sort(([a, ofA], [b, ofB]) => Number(ofA - ofB) || byId(a, b));
  const [winner = 'nobody', premium = 0n] =
    bids.find(([bidder]) => bidder === order.winner) ?? bids[0] ?? [];
  const chosen = event.bids.find((bid) => bid.chosen)?.bidder ?? 'nobody';
  books.expect('liquidation', event.clause, "the auction's winner", chosen, winner);
  if (event.outcome !== 'accepted') return;

  const houses = register
    .accountsOf(winner, event.waterfall)
    .filter((holder) => holder.class === 'house');
  today.buyer = books.members.has(winner) ? houses.map(({ id }) => id).sort(byId)[0] : winner;
  const bonds = Tally.of(
    order.accounts.map((id) => [id, register.holder(id)?.performanceBond ?? 0n]),
  );
  const weights =
    bonds.size > 0 ? bonds : Tally.of([...new Set(order.accounts)].map((id) => [id, 1n]));
  const sign = premium < 0n ? -1n : 1n;
  for (const [id, share] of proRata(sign * premium, weights))
    today.unbooked.add(`the premium of ${id}`, sign * share);
}

function mayBid(books: Books, bidder: string): boolean {
  if (books.members.has(bidder)) return !books.defaulters.has(bidder);
  const holder = books.register.holder(bidder);
  return holder !== undefined && !books.inDefault.has(holder);
}

function noteSale(books: Books, order: InstructionOf<'sale'>, event: Liquidated): void {
  const { register, today } = books;
  const [holder, line] = [register.holder(order.account), register.lines.get(order.contract)];
  if (!holder || !line) return;
  const held = line.holders.get(holder) ?? 0;
  const sold = order.quantity === undefined ? held : Math.sign(held) * order.quantity;
  today.buyer = order.buyer;
  const loss = -BigInt(sold) * register.gainAt(line, order.price);
  today.averaging = holder.class !== 'house' && !order.ownPrice;
  today.unbooked.add(saleItem(books, holder.id, event.waterfall), loss);
}

export function checkMoved(books: Books, { method, ended, taken }: PositionsMoved): void {
  for (const { account } of ended) {
    const holder = books.register.holder(account);
    if (holder && books.inDefault.has(holder)) continue;
    books.find('liquidation', '802.B.6', `${account} is liquidated, and is not in default`);
  }
  const buyer = method === 'offset' ? undefined : books.today.buyer;
  for (const { account } of taken)
    books.expect(
      'liquidation',
      '802.B.6',
      'the account that takes the lot',
      account,
      buyer ?? 'none',
    );
  books.today.buyer = undefined;
  changePositions(books, '802.B.6', ended, taken);
}
