import type { Charged, DepositRank } from '@clearfall/contracts';
import { inDollars, least, positivePart, proRata, Tally } from '../arithmetic';
import type { Books } from '../books';
import type { DefaultRecord } from '../default-record';

const RANKS = ['subordinated', 'unranked', 'seniorized'] as const;

/** 8G802.B.1.ii: each group of IRS deposits is exhausted, pro rata, before the next. */
export function checkRanks(
  books: Books,
  record: DefaultRecord,
  event: Charged,
  draws: Tally,
): void {
  const { rank = 'unranked', clause } = event;
  const groups = groupsOf(
    record,
    books.funds.irs.deposits(record),
    record.charged('guaranty-fund'),
  );
  for (const earlier of RANKS.slice(0, RANKS.indexOf(rank))) {
    const left = groups[earlier].total();
    if (left === 0n) continue;
    const what = `${rank} deposits are drawn while ${earlier} ones have ${inDollars(left)}`;
    books.find('order', clause, `for ${record.name}, ${what}`);
  }
  const fair = proRata(least(draws.total(), groups[rank].total()), groups[rank]);
  books.expectAll('shares', clause, `for ${record.name}, the ${rank} deposit drawn`, draws, fair);
}

/** The survivors' draws become what they would have been with every rank known at once. */
export function checkRedone(books: Books, record: DefaultRecord): void {
  const [drawn, recovered] = [record.charged('guaranty-fund'), record.recovered('guaranty-fund')];
  const movable = drawn.with((amount, member) =>
    books.funds.irs.answersFor(member, record) ? amount - recovered.at(member) : 0n,
  );
  const groups = groupsOf(
    record,
    Tally.of([...books.funds.irs.deposits(record), ...movable]),
    recovered,
  );
  let left = movable.total();
  const fair = RANKS.flatMap((rank) => {
    const amount = least(left, groups[rank].total());
    left -= amount;
    return [...proRata(amount, groups[rank])];
  });
  const what = `for ${record.name}, the deposit drawn after late ranks`;
  books.expectAll(
    'shares',
    '8G802.B.1.ii',
    what,
    Tally.of([...movable, ...record.redone]),
    Tally.of(fair),
  );
}

function groupsOf(
  record: DefaultRecord,
  deposits: Tally,
  drawn: Tally,
): Record<DepositRank, Tally> {
  const subordinated = deposits.with((deposit, member) =>
    least(deposit, positivePart(record.subordinated.at(member) - drawn.at(member))),
  );
  const rest = deposits.with((deposit, member) => deposit - subordinated.at(member));
  const seniorized = rest.with((deposit, member) => least(deposit, record.seniorized.at(member)));
  return {
    subordinated,
    seniorized,
    unranked: rest.with((deposit, member) => deposit - seniorized.at(member)),
  };
}
