import type { Charged, DepositRank } from '@clearfall/contracts';
import { inDollars, least, positivePart, proRata, type Tally } from '../arithmetic';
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
  const groups = groupsOf(books, record);
  for (const earlier of RANKS.slice(0, RANKS.indexOf(rank))) {
    const left = groups[earlier].total();
    if (left === 0n) continue;
    const what = `${rank} deposits are drawn while ${earlier} ones have ${inDollars(left)}`;
    books.find('order', clause, `for ${record.name}, ${what}`);
  }
  const fair = proRata(least(draws.total(), groups[rank].total()), groups[rank]);
  books.expectAll('shares', clause, `for ${record.name}, the ${rank} deposit drawn`, draws, fair);
}

function groupsOf(books: Books, record: DefaultRecord): Record<DepositRank, Tally> {
  const deposits = books.funds.irs.deposits(record);
  const drawn = record.charged('guaranty-fund');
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
