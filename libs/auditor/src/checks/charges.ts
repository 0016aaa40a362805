import type { Charged, Layer } from '@clearfall/contracts';
import { inDollars, least, positivePart, proRata, Tally } from '../arithmetic';
import type { Books } from '../books';
import { type DefaultRecord, MUTUAL_LAYERS } from '../default-record';
import { available, fairShares, type MutualLayer, usable } from './availability';
import { checkDue } from './membership';
import { checkRanks, checkRedone } from './ranks';
import { inTranches, withReserves } from './tranches';

const PAYBACK_ORDER = [
  'assessment',
  'guaranty-fund',
  'cme-contribution',
  'voluntary-contribution',
  'gains-haircut',
] as const;

/** Settlement pays these back, so the log shows it after the other layers whatever their turn. */
function isPassed(layer: Layer): boolean {
  return layer === 'voluntary-contribution' || layer === 'gains-haircut';
}

export function checkCharge(books: Books, record: DefaultRecord, event: Charged): void {
  const { layer } = event;
  const rows = Tally.of(event.rows.map(({ party, amount }) => [party, amount]));
  books.expect(
    'balance',
    event.clause,
    `the total of ${layer} in ${record.name}`,
    event.total,
    rows.total(),
  );
  // The defaulter's own layers are checked whole, at the end of the cycle.
  if (layer === 'customer-collateral' || layer === 'defaulter-collateral')
    return enter(books, record, layer, rows);

  if (layer === 'guaranty-fund' && event.readings.includes('late-ranks'))
    return redo(books, record, rows);

  const paybacks = rows.with((amount) => positivePart(-amount));
  if (paybacks.size > 0) checkPayback(books, record, { ...event, layer }, paybacks);
  enter(
    books,
    record,
    layer,
    paybacks.with((amount) => -amount),
  );
  const draws = rows.with(positivePart);
  if (draws.size > 0) checkDraw(books, record, { ...event, layer }, draws);
  enter(books, record, layer, draws);
}

/** Draws that are redone move money among the members, and are judged once they net to zero. */
function redo(books: Books, record: DefaultRecord, rows: Tally): void {
  record.redone = Tally.of([...record.redone, ...rows]);
  if (record.redone.total() !== 0n) return;
  checkRedone(books, record);
  enter(books, record, 'guaranty-fund', record.redone);
  record.redone = new Tally();
}

type MutualCharge = Charged & { layer: MutualLayer };

function checkDraw(books: Books, record: DefaultRecord, event: MutualCharge, draws: Tally): void {
  const { layer, clause } = event;
  const limits = available(books, record, layer);
  const excesses = [...draws].filter(([party, amount]) => amount > limits.at(party));
  for (const [party, amount] of excesses) {
    const over = `${inDollars(amount)}, where ${inDollars(limits.at(party))} is available`;
    books.find('limit', clause, `for ${record.name}, ${layer} takes from ${party} ${over}`);
  }
  const prefunded = MUTUAL_LAYERS.indexOf(layer) <= MUTUAL_LAYERS.indexOf('assessment');
  // 802.B.4 assesses for one class before it turns to what other classes have left.
  const byClass = inTranches(books, record) && (record.classes.size > 1 || withReserves(record));
  if (!(prefunded && byClass)) {
    checkExhausted(
      books,
      record,
      MUTUAL_LAYERS.slice(0, MUTUAL_LAYERS.indexOf(layer)),
      `${layer} is drawn`,
    );
  }
  checkDue(books, event);
  if (excesses.length > 0 || (prefunded && inTranches(books, record))) return;
  if (layer === 'guaranty-fund' && record.waterfall === 'irs')
    return checkRanks(books, record, event, draws);
  const fair = fairShares(books, record, layer, draws.total());
  books.expectAll('shares', clause, `for ${record.name}, the ${layer}`, draws, fair);
}

function checkExhausted(
  books: Books,
  record: DefaultRecord,
  layers: readonly MutualLayer[],
  when: string,
): void {
  for (const layer of layers) {
    const left = usable(books, record, layer);
    if (left > 0n)
      books.find(
        'order',
        '802.B',
        `for ${record.name}, ${when} while ${layer} has ${inDollars(left)}`,
      );
  }
}

function checkPayback(
  books: Books,
  record: DefaultRecord,
  { layer, clause }: MutualCharge,
  paybacks: Tally,
): void {
  const owed = record.unrecovered(layer);
  for (const [party, amount] of paybacks) {
    if (amount <= owed.at(party)) continue;
    const over = `${inDollars(amount)} of ${layer}, and is owed ${inDollars(owed.at(party))}`;
    books.find('recovery', clause, `for ${record.name}, ${party} is paid back ${over}`);
  }
  // 802.D.2 moves money among the payers, which is no payback of a gain.
  if (inTranches(books, record)) return;
  const allPassed =
    record.passing >=
    record.unrecovered('voluntary-contribution').total() +
      record.unrecovered('gains-haircut').total();
  const turn = books.rules.readings.repayHaircutsFirst
    ? [
        ...PAYBACK_ORDER.filter(isPassed).reverse(),
        ...PAYBACK_ORDER.filter((other) => !isPassed(other)),
      ]
    : PAYBACK_ORDER;
  for (const earlier of turn.slice(0, turn.indexOf(layer))) {
    if (
      record.unrecovered(earlier).total() <= 0n ||
      (isPassed(earlier) && !isPassed(layer) && allPassed)
    )
      continue;
    books.find('order', clause, `for ${record.name}, ${layer} is paid back before ${earlier}`);
  }
  if (layer === 'guaranty-fund' && record.subordinated.size + record.seniorized.size > 0) return;
  const what = `for ${record.name}, the ${layer} paid back`;
  books.expectAll('shares', clause, what, paybacks, proRata(paybacks.total(), owed));
}

function enter(books: Books, record: DefaultRecord, layer: Layer, rows: Tally): void {
  const { period, waterfall } = record;
  for (const [party, amount] of rows) {
    record.charged(layer).add(party, amount);
    if (layer === 'cme-contribution') period.contributed += amount;
    if (layer === 'guaranty-fund') {
      period.drawn.add(party, amount);
      books.funds[waterfall].draw(party, amount, books.date);
    }
    if (layer === 'assessment') {
      period.assessed.add(party, amount);
      books.assessed.add(party, amount);
    }
    if (isPassed(layer) && amount < 0n) record.passing += amount;
    if (layer === 'voluntary-contribution' && amount > 0n) {
      books.today.offersTaken[waterfall].add(party, amount);
      record.unpaidVariation = least(record.unpaidVariation, record.shortfall - rows.total());
    }
    if (layer === 'gains-haircut' && amount > 0n) {
      books.today.cuts.add(party, amount);
      record.unpaidVariation = positivePart(record.unpaidVariation - amount);
    }
  }
}

/** A shortfall comes after every layer. */
export function checkShortfalls(books: Books): void {
  for (const record of books.defaults.values()) {
    if (record.shortfall > 0n) checkExhausted(books, record, MUTUAL_LAYERS, 'a shortfall is left');
  }
}
