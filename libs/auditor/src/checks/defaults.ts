import { type RunEventOf, type Waterfall, WATERFALLS } from '@clearfall/contracts';
import { inDollars, positivePart, Tally } from '../arithmetic';
import { type Books, keyOf } from '../books';
import { DefaultRecord } from '../default-record';
import { bondsOf, type Holder } from '../register';

export function checkDeclared(books: Books, event: RunEventOf<'declared'>): void {
  const { default: member, waterfall, cause } = event;
  const told = books.today.told('default').filter((order) => order.member === member);
  if (cause === 'declared' ? told.length === 0 : !books.defaulters.has(member)) {
    books.find('defaults', '802.A', `${member} is declared in default without cause`);
  }
  books.defaulters.add(member);
  const record = books.recordOf(event) ?? openRecord(books, event);
  const allowed = scope(
    books,
    member,
    waterfall,
    told.flatMap(({ customers }) => customers),
  );
  for (const { account } of event.accounts) {
    const holder = books.register.holder(account);
    if (!holder || !allowed.has(holder) || books.inDefault.has(holder)) {
      books.find('defaults', '802.A', `${account} is wrongly put in ${record.name}`);
      continue;
    }
    putInDefault(books, record, holder);
    // A member that misses a payment has already settled this cycle's variation as a survivor.
    if (cause === 'declared') books.today.inDefault.add(holder);
  }
}

/** Its house accounts, and the pools of the customers named. */
function scope(
  books: Books,
  member: string,
  waterfall: Waterfall,
  customers: string[],
): Set<Holder> {
  // What a close-out has netted cannot go into default.
  if (books.funds[waterfall].isReleased(member)) return new Set();
  const named = new Set(customers);
  const accounts = books.register.accountsOf(member, waterfall);
  const pools = new Set(
    accounts.filter(({ id }) => named.has(id)).map((holder) => books.poolOf(holder)),
  );
  return new Set(
    accounts.filter((holder) => holder.class === 'house' || pools.has(books.poolOf(holder))),
  );
}

function openRecord(books: Books, event: RunEventOf<'declared'>): DefaultRecord {
  const { default: member, waterfall } = event;
  const fund = books.funds[waterfall];
  const { period, terms } = fund.coolOff(books.date);
  const record = new DefaultRecord(member, waterfall, period, terms);
  const excess = books.members.get(member)?.[`${waterfall}ExcessDeposit`] ?? 0n;
  record.house.bonds = fund.deposit(member, books.date) + excess;
  record.pendingClasses = event.pendingClasses;
  books.defaults.set(keyOf(event), record);
  return record;
}

function putInDefault(books: Books, record: DefaultRecord, holder: Holder): void {
  let pool = record.house;
  if (holder.class !== 'house') {
    pool = record.customers.get(books.poolOf(holder)) ?? { loss: 0n, bonds: 0n };
    record.customers.set(books.poolOf(holder), pool);
  }
  pool.bonds += bondsOf(holder);
  record.accounts.add(holder);
  books.inDefault.set(holder, { record, pool });
}

export function checkOpened(
  books: Books,
  record: DefaultRecord,
  event: RunEventOf<'default-opened'>,
): void {
  const { number, lastDay } = record.period;
  const what = `the cooling-off period of ${record.name}`;
  books.expect(
    'defaults',
    '802.H',
    what,
    `${event.period}, to ${event.lastDay}`,
    `${number}, to ${lastDay}`,
  );
}

/** 802.B.5 and 802.B.7(b)(iii): what a member leaves unpaid is the loss of its own default. */
export function checkMissed(books: Books, event: RunEventOf<'payment-missed'>): void {
  const { owner, waterfall, unpaid } = event;
  const due =
    event.cause === 'missed-pay'
      ? unpaidPays(books, owner, waterfall)
      : unpaidAssessments(books, owner);
  books.expect('defaults', '802.B.5', `what ${owner} leaves unpaid`, unpaid, due);
  books.defaulters.add(owner);
  if (event.cause === 'missed-pay') books.today.missedPays.add(owner);
  books.today.unbooked.add(`the missed payment of ${keyOf({ default: owner, waterfall })}`, unpaid);
}

function unpaidAssessments(books: Books, member: string): bigint {
  const liquidity = books.members.get(member)?.liquidity;
  return liquidity === undefined ? 0n : positivePart(books.assessed.at(member) - liquidity);
}

function unpaidPays(books: Books, member: string, waterfall: Waterfall): bigint {
  const { today, register } = books;
  const order = today
    .told('missed-pay')
    .find((told) => told.member === member && told.waterfall === waterfall);
  if (!order) return 0n;
  const accounts = register.accountsOf(member, waterfall);
  const nets = Tally.of(
    accounts.map((holder) => [books.poolOf(holder), today.variation?.at(holder.id) ?? 0n]),
  );
  return order.amount ?? nets.with((net) => positivePart(-net)).total();
}

export function checkEveryoneDeclared(books: Books): void {
  for (const member of books.assessed.keys()) {
    const unpaid = unpaidAssessments(books, member);
    if (unpaid === 0n || books.defaulters.has(member)) continue;
    books.find(
      'defaults',
      '802.B.5',
      `${member} cannot pay ${inDollars(unpaid)}, and is not in default`,
    );
  }
  for (const { member, customers } of books.today.told('default')) {
    const deposits = WATERFALLS.map((waterfall) => books.funds[waterfall].requirement(member));
    if (!books.defaulters.has(member) && deposits.some((deposit) => deposit > 0n))
      books.find('defaults', '802.A', `${member}'s default is not declared`);
    for (const waterfall of WATERFALLS) {
      for (const holder of scope(books, member, waterfall, customers)) {
        if (!books.inDefault.has(holder))
          books.find('defaults', '802.A', `${holder.id} should be in default`);
      }
    }
  }
}
