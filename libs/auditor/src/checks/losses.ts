import type { RunEventOf, Waterfall } from '@clearfall/contracts';
import { inDollars, positivePart, Tally } from '../arithmetic';
import { type Books, keyOf } from '../books';
import type { DefaultRecord } from '../default-record';

/** A cycle that logs no marks must have had no variation. */
export function checkMarks(books: Books, event: RunEventOf<'marked'> | undefined): void {
  const { register, today } = books;
  today.variation = register.mark(today.cycle, event);
  const logged = Tally.of(
    register.holders.map(({ id, index }) => [id, event?.variation[index] ?? 0n]),
  );
  books.expectAll('marks', '814', 'the variation', logged, today.variation);
}

export function bookLosses(
  books: Books,
  record: DefaultRecord,
  event: RunEventOf<'losses-booked'>,
): void {
  const { kind } = event;
  const pays = new Tally();
  for (const { account, productClass, amount } of event.rows) {
    const holder = account === undefined ? undefined : books.register.holder(account);
    const pool = poolFor(books, record, account);
    if (!pool) {
      books.find(
        'segregation',
        '802.G',
        `a loss of ${account} is booked to ${record.name}, which it is not in`,
      );
      continue;
    }
    pool.loss += amount;
    record.classes.add(productClass);
    if (kind === 'variation' && holder) pays.add(books.poolOf(holder), amount);
    if (kind === 'missed-payment' && books.today.missedPays.has(record.member))
      pays.add(record.member, amount);
    const item = {
      variation: `the variation of ${account}`,
      cost: `the costs of ${account}`,
      premium: `the premium of ${account}`,
      sale: saleItem(books, account, record.waterfall),
      'missed-payment': `the missed payment of ${keyOf(event)}`,
    }[kind];
    books.today.unbooked.add(item, -amount);
  }
  record.unpaidVariation += pays.with(positivePart).total();
}

/** Where customers' fills are averaged, only the whole is the scenario's. */
export function saleItem(books: Books, account: string | undefined, waterfall: Waterfall): string {
  return books.today.averaging ? `the customers' sales in ${waterfall}` : `the sales of ${account}`;
}

function poolFor(
  books: Books,
  record: DefaultRecord,
  account: string | undefined,
): DefaultRecord['house'] | undefined {
  if (account === undefined) return record.house;
  const holder = books.register.holder(account);
  const place = holder && books.inDefault.get(holder);
  return place?.record === record ? place.pool : undefined;
}

/** Money out: the survivors' net gains, costs, premiums and missed payments are all some default's. */
export function checkAllBooked(books: Books): void {
  const { today } = books;
  for (const { id } of today.inDefault) {
    today.unbooked.add(`the variation of ${id}`, -(today.variation?.at(id) ?? 0n));
  }
  for (const { account, amount } of today.told('loss'))
    today.unbooked.add(`the costs of ${account}`, amount);
  for (const [item, amount] of today.unbooked) {
    books.find('balance', '802.A.2', `${inDollars(amount)} of ${item} is booked to no default`);
  }
}
