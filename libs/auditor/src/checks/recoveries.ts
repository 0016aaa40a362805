import type { Layer, RunEventOf } from '@clearfall/contracts';
import { inDollars, proRata, Tally, total } from '../arithmetic';
import { type Books, keyOf } from '../books';
import { type DefaultRecord, MUTUAL_LAYERS } from '../default-record';

const CLAUSE = '802.E';
const RANKS: Layer[] = [
  'voluntary-contribution',
  'gains-haircut',
  'assessment',
  'guaranty-fund',
  'cme-contribution',
];

export function checkRecovered(
  books: Books,
  record: DefaultRecord,
  event: RunEventOf<'recovered'>,
): void {
  const { layer } = event;
  const rows = Tally.of(event.rows.map(({ party, amount }) => [party, amount]));
  const owed = record.unrecovered(layer);
  for (const [party, amount] of rows) {
    if (amount <= owed.at(party)) continue;
    const over = `${inDollars(amount)} of ${layer}, and is owed ${inDollars(owed.at(party))}`;
    books.find('recovery', CLAUSE, `for ${record.name}, ${party} recovers ${over}`);
  }
  const together =
    record.waterfall === 'base' && books.rules.parameters.baseRecoveryOrder === 'members-together';
  const withMembers = (other: Layer): boolean =>
    together && (other === 'assessment' || other === 'guaranty-fund');
  for (const earlier of RANKS.slice(0, RANKS.indexOf(layer))) {
    if ((withMembers(layer) && withMembers(earlier)) || record.unrecovered(earlier).total() <= 0n)
      continue;
    books.find('recovery', CLAUSE, `for ${record.name}, ${layer} is recovered before ${earlier}`);
  }
  // Two layers that rank together are rounded as one, so either alone may be a cent from pro rata.
  const slack = withMembers(layer) ? 1n : 0n;
  const fair = proRata(rows.total(), owed);
  for (const party of rows.differences(fair)) {
    if ((rows.at(party) - fair.at(party)) ** 2n <= slack) continue;
    books.expect(
      'shares',
      CLAUSE,
      `for ${record.name}, the ${layer} that ${party} recovers`,
      rows.at(party),
      fair.at(party),
    );
  }
  for (const [party, amount] of rows) record.recovered(layer).add(party, amount);
  books.today.undistributed.add(keyOf(event), -rows.total());
}

export function noteSurplus(
  books: Books,
  record: DefaultRecord,
  event: RunEventOf<'recovery-distributed'>,
): void {
  const owed = total(MUTUAL_LAYERS.map((layer) => record.unrecovered(layer).total()));
  if (event.surplus > 0n && owed > 0n) {
    books.find(
      'recovery',
      CLAUSE,
      `${record.member}'s estate gets a surplus while ${inDollars(owed)} is owed`,
    );
  }
  books.today.undistributed.add(keyOf(event), -event.surplus);
}

export function checkDistributed(books: Books): void {
  const { undistributed } = books.today;
  for (const recovery of books.today.told('recovery'))
    undistributed.add(keyOf(recovery), recovery.amount);
  for (const [name, amount] of undistributed) {
    books.find(
      'balance',
      CLAUSE,
      `${inDollars(amount)} of the recovery from ${name} goes to nobody`,
    );
  }
}
