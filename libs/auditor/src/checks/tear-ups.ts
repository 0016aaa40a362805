import type { Position, TornUp, Waterfall } from '@clearfall/contracts';
import { proRata, Tally } from '../arithmetic';
import type { Books } from '../books';
import { exchangeDefaultEndsBase } from './close-outs';
import { changePositions } from './positions';

export function checkTornUp(books: Books, event: TornUp): void {
  const { method, waterfall, rows, clause } = event;
  // Only a window that lapsed tears up before losses are covered, and so frees a surplus today.
  const closing = books.today.closed.get(waterfall);
  if (closing?.lapsed) closing.lapsed = false;
  else
    for (const record of books.defaults.values())
      record.openBeforeTearUps ??= record.holdsPositions;

  if (!isAuthorised(books, event))
    books.find('positions', clause, `nothing allows this ${method} tear-up`);
  if (method === 'line-by-line') checkLineByLine(books, event);
  changePositions(books, clause, rows, []);
}

function isAuthorised(books: Books, { method, waterfall, rows }: TornUp): boolean {
  const { today, register } = books;
  if (method === 'voluntary') {
    return rows.every(({ account, contract }) => {
      const holder = register.holder(account);
      if (!holder || books.inDefault.has(holder)) return true;
      const orders = today
        .told('voluntary-tear-up')
        .filter((order) => order.account === account && order.contract === contract);
      return orders.some(({ consent }) => consent || holder.class === 'house');
    });
  }
  if (method === 'close-out') {
    return (['bankruptcy', 'close-out', 'wind-down', 'forecast'] as const).some(
      (type) => today.told(type).length > 0,
    );
  }
  const closes = today.closed.has(waterfall);
  const ordered = today
    .told('tear-up')
    .some((order) => order.waterfall === waterfall && order.method === method);
  const required =
    books.rules.parameters[`${waterfall}Haircuts`] === 'final-cycle' ? 'full' : 'line-by-line';
  return (ordered && (closes || books.windows.has(waterfall))) || (closes && method === required);
}

/** 802.B.8(b)(ii)(A): the net in default is taken from the opposite positions, pro rata. */
function checkLineByLine(books: Books, { rows, clause }: TornUp): void {
  const byContract = new Map<string, Position[]>();
  for (const row of rows) {
    const ofContract = byContract.get(row.contract) ?? [];
    byContract.set(row.contract, ofContract);
    ofContract.push(row);
  }
  for (const [contract, ended] of byContract) {
    const holders = [...(books.register.lines.get(contract)?.holders ?? [])];
    const survivors = holders.filter(([holder]) => !books.inDefault.has(holder));
    const ids = new Set(survivors.map(([{ id }]) => id));
    const taken = Tally.of(
      ended
        .filter(({ account }) => ids.has(account))
        .map((row) => [row.account, BigInt(row.quantity)]),
    );
    const side = taken.total() < 0n ? -1n : 1n;
    const opposite = Tally.of(
      survivors
        .map(([{ id }, held]) => [id, side * BigInt(held)] as const)
        .filter(([, held]) => held > 0n),
    );
    const fair = proRata(side * taken.total(), opposite).with((quantity) => side * quantity);
    for (const account of taken.differences(fair)) {
      const what = `the number of ${account}'s ${contract} torn up`;
      books.expect('shares', clause, what, Number(taken.at(account)), Number(fair.at(account)));
    }
  }
}

export function checkOrdersCarriedOut(books: Books): void {
  for (const { id, open } of books.today.mustEnd) {
    if (open > 0) books.find('positions', '802.B.8(b)', `${id} should have no positions left`);
  }
  for (const { waterfall, method, products } of books.today.told('tear-up')) {
    if (method !== 'line-by-line') checkAllEnded(books, '802.B.8(b)', waterfall, products);
  }
  for (const waterfall of books.today.closed.keys()) {
    if (books.rules.parameters[`${waterfall}Haircuts`] === 'final-cycle')
      checkAllEnded(books, '802.B.7', waterfall);
  }
  for (const waterfall of books.today.closedOut) checkAllEnded(books, '818', waterfall);
  if (exchangeDefaultEndsBase(books)) checkAllEnded(books, '802.B.6(d) (14-462)', 'base');
}

function checkAllEnded(
  books: Books,
  clause: string,
  waterfall: Waterfall,
  products?: string[],
): void {
  for (const { contract, holders } of books.register.lines.values()) {
    if (contract.waterfall !== waterfall || products?.includes(contract.product) === false)
      continue;
    if (holders.size > 0)
      books.find('positions', clause, `${contract.id} should have no positions left`);
  }
}
