import type { RunEventOf } from '@clearfall/contracts';
import { inDollars, least, positivePart, Tally, total } from '../arithmetic';
import type { Books } from '../books';
import { type DefaultRecord, MUTUAL_LAYERS } from '../default-record';
import { bondsOf } from '../register';
import { withReserves } from './tranches';

export function checkBalances(books: Books): void {
  for (const proceeds of books.today.told('proceeds')) {
    const record = books.recordOf(proceeds);
    if (record) record.house.bonds += proceeds.amount;
  }
  for (const record of books.defaults.values()) {
    checkCollateral(books, record);
    checkBalance(books, record);
  }
}

function checkCollateral(books: Books, record: DefaultRecord): void {
  const pools = Tally.of(
    [...record.customers].map(([name, { loss, bonds }]) => [
      name,
      positivePart(least(loss, bonds)),
    ]),
  );
  const what = `in ${record.name}, the collateral used`;
  books.expectAll('segregation', '802.G', what, record.charged('customer-collateral'), pools);
  const used = least(
    positivePart(record.need),
    ownResources(books, record) + surplusFor(books, record),
  );
  const charged = record.charged('defaulter-collateral');
  // 802.A.5.iii: a pending class's collateral is held back, so less may be used.
  const base = books.recordOf({ default: record.member, waterfall: 'base' });
  const reserved = base && withReserves(base) && !(base === record && base.reservesInUse);
  const due = reserved ? least(used, charged.total()) : used;
  books.expectAll('collateral', '802.A.2', what, charged, Tally.of([[record.member, due]]));
}

function ownResources(books: Books, { member, waterfall, house }: DefaultRecord): bigint {
  const { otherAssets = 0n, affiliateGuarantee = 0n } = books.members.get(member) ?? {};
  const countHere = waterfall === 'base' || !books.recordOf({ default: member, waterfall: 'base' });
  return house.bonds + (countHere ? otherAssets + affiliateGuarantee : 0n);
}

/** 802.D.1: what the same member's other default has left, once nothing is open there. */
function surplusFor(books: Books, { member, waterfall }: DefaultRecord): bigint {
  const other = books.recordOf({
    default: member,
    waterfall: waterfall === 'base' ? 'irs' : 'base',
  });
  if (!other || (other.openBeforeTearUps ?? other.holdsPositions)) return 0n;
  return positivePart(ownResources(books, other) - other.need);
}

function checkBalance(books: Books, record: DefaultRecord): void {
  const layers = ['defaulter-collateral', ...MUTUAL_LAYERS] as const;
  const moneyIn = total(layers.map((layer) => record.charged(layer).total()));
  const moneyOut = positivePart(record.need);
  const over = moneyIn + record.shortfall - moneyOut;
  // A gain that finds every charge already recovered is the estate's (802.E).
  const allRecovered = MUTUAL_LAYERS.every((layer) => record.unrecovered(layer).size === 0);
  const recovered = total(MUTUAL_LAYERS.map((layer) => record.recovered(layer).total()));
  const estates = allRecovered && record.shortfall === 0n && over > 0n && over <= recovered;
  const imbalance = estates ? 0n : over;
  if (imbalance !== 0n && imbalance !== record.imbalance) {
    const sums = `${inDollars(moneyIn)} in and ${inDollars(record.shortfall)} short`;
    books.find(
      'balance',
      '802.B',
      `${record.name} has ${sums}, against ${inDollars(moneyOut)} out`,
    );
  }
  record.imbalance = imbalance;
}

/** 802.G: a customer takes its bonds along, less its share of what its pool has used. */
export function checkPorting(books: Books, event: RunEventOf<'ported'>): void {
  for (const { account, owner, performanceBond, excessBond } of event.accounts) {
    const holder = books.register.holder(account);
    const told = books.today
      .told('port')
      .some(({ accounts, to }) => to === owner && accounts.includes(account));
    if (
      !holder ||
      !told ||
      holder.class === 'house' ||
      !books.defaulters.has(holder.member) ||
      books.defaulters.has(owner) ||
      books.funds[holder.waterfall].hasLeft(owner)
    ) {
      books.find('segregation', '802.G', `${account} may not be ported to ${owner}`);
      continue;
    }
    const place = books.inDefault.get(holder);
    const carried = performanceBond + excessBond;
    const free = place ? positivePart(place.pool.bonds - positivePart(place.pool.loss)) : carried;
    if (carried > least(free, bondsOf(holder)) || (!place && carried < bondsOf(holder))) {
      books.find(
        'segregation',
        '802.G',
        `${account} may not take ${inDollars(carried)} of bonds with it`,
      );
    }
    if (place) place.pool.bonds -= carried;
    place?.record.accounts.delete(holder);
    books.inDefault.delete(holder);
    books.register.port(holder, owner);
    Object.assign(holder, { performanceBond, excessBond });
  }
}

/** 8G802.A.2: the one way in which money passes between customer pools. */
export function applyCustomerSurplus(
  books: Books,
  event: RunEventOf<'customer-surplus-applied'>,
): void {
  const { owner, fromPool, toPool, amount } = event;
  const from = books.recordOf({ default: owner, waterfall: 'irs' })?.customers.get(fromPool);
  const to = books.recordOf({ default: owner, waterfall: 'base' })?.customers.get(toPool);
  if (!from || !to || books.today.told('customer-surplus').length === 0) {
    return books.find('segregation', '8G802.A.2', `${fromPool} may not pay for ${toPool}`);
  }
  const due = positivePart(least(from.bonds - from.loss, to.loss - to.bonds));
  books.expect('segregation', '8G802.A.2', `what ${fromPool} pays for ${toPool}`, amount, due);
  from.bonds -= amount;
  to.bonds += amount;
}
