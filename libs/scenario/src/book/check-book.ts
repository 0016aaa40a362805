import {
  type Account,
  ALL_PRODUCT_CLASSES,
  type Book,
  CLEARING_HOUSE,
  type Contract,
  CurveInstrument,
  type Member,
} from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import { Decimal, formatCents, sum } from '@clearfall/money';
import { rateFaults } from '../cycles/check-cycles';
import type { Fault } from '../cycles/instruction-faults';
import type { Located } from '../document/cursor';
import type { Draft } from '../draft';
import type { Directory } from './directory';
import type { Tables } from './tables';

type Market = Pick<Book, 'rates' | 'swapMarket'>;

/** What must hold within each row, and between the tables. Positions are checked apart. */
export function checkBook(
  draft: Draft,
  tables: Tables,
  directory: Directory,
  market: Market,
): void {
  const report = (at: Located, faults: Iterable<Fault>): void => {
    for (const [path, cause, hint] of faults) draft.findings.add(at, path, cause, hint);
  };
  for (const { row, at } of tables.members.rows) report(at, memberFaults(row));
  for (const { row, at } of tables.accounts.rows) report(at, accountFaults(row, directory));
  const wanted = new Set<string>();
  for (const { row, at } of tables.contracts.rows) {
    report(at, contractFaults(row));
    for (const [key, fault] of marketNeeds(row, market, draft)) {
      if (!wanted.has(key)) report(at, [fault]);
      wanted.add(key);
    }
  }
  report(draft.root, marketFaults(market));
}

function* memberFaults({
  id,
  baseFund,
  baseFundByClass = {},
  carries = {},
}: Member): Generator<Fault> {
  if (id === CLEARING_HOUSE) {
    yield [['id'], `"${id}" stands for the clearing house in reports`, 'choose another id'];
  }
  const parts = sum(Object.values(baseFundByClass));
  if (parts > baseFund) {
    const cause = `the classes add up to ${formatCents(parts)}, more than the baseFund`;
    yield [['baseFundByClass'], `${cause} of ${formatCents(baseFund)}`];
  }
  if (Object.hasOwn(baseFundByClass, ALL_PRODUCT_CLASSES)) {
    yield* notAClass('baseFundByClass', ALL_PRODUCT_CLASSES);
  }
  const shares = Object.values(carries);
  if (shares.length > 1 && shares.reduce((all, share) => all.plus(share), new Decimal(0)).gt(1)) {
    yield [['carries'], 'the shares add up to more than 1'];
  }
  if (Object.hasOwn(carries, id)) yield [['carries', id], 'a member cannot carry itself'];
}

function* accountFaults({ id, productClass }: Account, { members }: Directory): Generator<Fault> {
  const [, member] = /^(.*)\/(?:futures|house|swaps)$/.exec(id) ?? [];
  if (member !== undefined && members.has(member)) {
    const cause = `${quoted(id)} stands for a group of ${quoted(member)}'s accounts in reports`;
    yield [['id'], cause, 'choose another id, or rename it under "aliases"'];
  }
  yield* notAClass('productClass', productClass);
}

function* contractFaults(contract: Contract): Generator<Fault> {
  const { swap, waterfall, currency, productClass } = contract;
  yield* notAClass('productClass', productClass);
  if (!swap) return;
  if (waterfall !== 'irs')
    yield [['waterfall'], 'a swap is cleared in IRS', 'set "waterfall: irs"'];
  if (currency !== 'USD') yield [['currency'], 'only dollar swaps are valued from the curve'];
  if (swap.notional === 0n) yield [['swap', 'notional'], 'must be above zero'];
  if (swap.end <= swap.start) yield [['swap', 'end'], `must be after its start, ${swap.start}`];
}

/** Each need has a key, so that it is reported for one contract and not for thousands. */
function* marketNeeds(
  { id, swap, currency }: Contract,
  { rates }: Market,
  draft: Draft,
): Generator<[string, Fault]> {
  if (swap && !draft.part('swapMarket')) {
    yield ['swapMarket', [['swap'], `swap ${quoted(id)} needs the scenario's "swapMarket"`]];
  }
  if (!swap && currency !== 'USD' && !rates[currency] && !draft.hasUnread('rates')) {
    const hint = `add the dollars that one ${currency} buys to "rates"`;
    yield [currency, [['currency'], `there is no rate for ${currency}`, hint]];
  }
}

function* marketFaults({ rates, swapMarket }: Market): Generator<Fault> {
  yield* rateFaults(rates);
  const missing = CurveInstrument.options.filter((name) => swapMarket && !swapMarket.curve[name]);
  if (missing.length > 0) {
    yield [['swapMarket', 'curve'], `the curve lacks ${missing.join(', ')}`, 'it needs all 21'];
  }
}

function* notAClass(field: string, name: string | undefined): Generator<Fault> {
  if (name === ALL_PRODUCT_CLASSES) yield [[field], `only a loss can be of "${name}" classes`];
}
