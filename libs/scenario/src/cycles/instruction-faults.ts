import {
  type Account,
  ALL_PRODUCT_CLASSES,
  type Instruction,
  type InstructionOf,
  type Rules,
  type Waterfall,
} from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import { sum } from '@clearfall/money';
import { objectionTo, waterfallOf } from '@clearfall/rulebook';
import type { Directory } from '../book/directory';
import type { Path } from '../document/cursor';
import type { Standing } from './standing';

export type Fault = [path: Path, cause: string, hint?: string];

interface Context {
  rules: Rules;
  directory: Directory;
  standing: Standing;
  waterfall: Waterfall;
}

export const WATERFALL_NAMES = { base: 'Base', irs: 'IRS' } as const;

/** What is wrong with an instruction whatever the amounts come to. Unknown ids are passed over. */
export function* faultsOf(
  instruction: Instruction,
  { rules, directory, standing }: Omit<Context, 'waterfall'>,
): Generator<Fault> {
  const waterfall = waterfallOf(instruction, (id) => directory.accounts.get(id)?.waterfall);
  const context = { rules, directory, standing, waterfall };
  const objection = objectionTo(instruction, rules, waterfall);
  if (objection) yield [[], `${objection.text} (${objection.clause})`];
  yield* nobodyInDefault(instruction, context);
  yield* outsideTheWaterfall(instruction, context);
  yield* ownFaults(instruction, context);
}

const FOR_ACCOUNTS_IN_DEFAULT = ['loss', 'auction', 'sale', 'forecast', 'port'];

function* nobodyInDefault(instruction: Instruction, context: Context): Generator<Fault> {
  const { standing, directory } = context;
  const hint = 'declare its default in this cycle or an earlier one';
  if ('default' in instruction) {
    const { default: member } = instruction;
    if (directory.members.has(member) && !standing.mayBeInDefault(member)) {
      yield [['default'], `member ${quoted(member)} is not in default`, hint];
    }
  }
  if (!FOR_ACCOUNTS_IN_DEFAULT.includes(instruction.type)) return;
  for (const [path, account] of accountsOf(instruction, context)) {
    if (standing.membersOf(account).some((member) => standing.mayBeInDefault(member))) continue;
    const cause = `account ${quoted(account.id)} belongs to ${quoted(account.member)}`;
    yield [path, `${cause}, which is not in default`, hint];
  }
}

function* outsideTheWaterfall(instruction: Instruction, context: Context): Generator<Fault> {
  const { directory, waterfall } = context;
  const parts: [Path, { id: string; waterfall: Waterfall } | undefined][] = [];
  if (instruction.type === 'auction') parts.push(...accountsOf(instruction, context));
  if ('contract' in instruction) {
    parts.push([['contract'], directory.contracts.get(instruction.contract)]);
  }
  if ('buyer' in instruction) parts.push([['buyer'], directory.accounts.get(instruction.buyer)]);
  if ('account' in instruction && !directory.accounts.has(instruction.account)) return;
  for (const [path, part] of parts) {
    if (!part || part.waterfall === waterfall) continue;
    const [theirs, ours] = [WATERFALL_NAMES[part.waterfall], WATERFALL_NAMES[waterfall]];
    yield [path, `${quoted(part.id)} is in ${theirs}, but this ${instruction.type} is in ${ours}`];
  }
}

function* ownFaults(instruction: Instruction, context: Context): Generator<Fault> {
  const { directory, waterfall } = context;
  switch (instruction.type) {
    case 'default':
      return yield* defaultFaults(instruction, context);
    case 'auction':
      return yield* auctionFaults(instruction, context);
    case 'hedge':
      return yield* hedgeFaults(instruction, context);
    case 'contribution':
      if (directory.members.has(instruction.party)) return;
      return yield* notACustomer(['party'], directory.accounts.get(instruction.party));
    case 'port':
      for (const named of accountsOf(instruction, context)) yield* notACustomer(...named);
      return;
    case 'customer-surplus':
      for (const [end, side] of Object.entries({ from: 'irs', to: 'base' } as const)) {
        const account = directory.accounts.get(instruction[end as 'from' | 'to']);
        yield* notACustomer([end], account);
        if (account && account.waterfall !== side) {
          yield [[end], `${quoted(account.id)} is not in ${WATERFALL_NAMES[side]} (8G802.A.2)`];
        }
      }
      return;
    case 'sale':
      if (instruction.buyer === instruction.account) yield [['buyer'], 'the buyer is the seller'];
      return;
    case 'voluntary-tear-up': {
      const held = directory.accounts.get(instruction.account);
      if (!held || held.class === 'house' || instruction.consent) return;
      const cause = "a customer's position is torn up only with its consent (802.B.8(a))";
      return yield [['consent'], cause, 'add "consent: true"'];
    }
    case 'tear-up':
      for (const [at, product] of instruction.products?.entries() ?? []) {
        if (directory.products.get(product)?.has(waterfall) !== false) continue;
        yield [
          ['products', at],
          `${quoted(product)} has no ${WATERFALL_NAMES[waterfall]} contract`,
        ];
      }
      return;
    case 'finalize':
      return yield* notOneClass(['productClass'], instruction.productClass);
  }
}

function* defaultFaults(
  { member, customers, pendingClasses = [] }: InstructionOf<'default'>,
  { directory, standing }: Context,
): Generator<Fault> {
  for (const [at, id] of customers.entries()) {
    const account = directory.accounts.get(id);
    if (!account || !directory.members.has(member)) continue;
    if (!standing.membersOf(account).includes(member)) {
      const cause = `${quoted(id)} is an account of ${quoted(account.member)}`;
      yield [['customers', at], `${cause}, not of ${quoted(member)}`];
    } else if (account.class === 'house') {
      const hint = 'leave it out: house accounts are always in default with their member';
      yield [['customers', at], `${quoted(id)} is a house account, not a customer's`, hint];
    }
  }
  for (const [at, name] of pendingClasses.entries()) {
    yield* notOneClass(['pendingClasses', at], name);
  }
}

function* auctionFaults(
  { bids, invited = [], winner }: InstructionOf<'auction'>,
  { directory, standing, waterfall }: Context,
): Generator<Fault> {
  const name = WATERFALL_NAMES[waterfall];
  for (const bidder of Object.keys(bids)) {
    const path = ['bids', bidder];
    const account = directory.accounts.get(bidder);
    if (directory.members.has(bidder)) {
      // The bid of a member in default is ignored, whatever accounts it has.
      if (directory.houseAccount(bidder, waterfall) || standing.mayBeInDefault(bidder)) continue;
      const cause = `bidder ${quoted(bidder)} has no house account in ${name} to take the lot`;
      yield [path, cause, 'add one to "accounts"'];
    } else if (account?.class === 'house') yield* notACustomer(path, account);
    else if (account && account.waterfall !== waterfall) {
      yield [path, `bidder ${quoted(bidder)} is not an account in ${name}`];
    }
  }
  for (const [at, id] of invited.entries()) {
    yield* notACustomer(['invited', at], directory.accounts.get(id));
  }
  if (winner !== undefined && !Object.hasOwn(bids, winner)) {
    yield [['winner'], `the winner, ${quoted(winner)}, made no bid`];
  }
}

function* hedgeFaults(
  { trades }: InstructionOf<'hedge'>,
  { directory, standing, rules }: Context,
): Generator<Fault> {
  if (!rules.parameters.hedgeSeniorization) return;
  for (const [at, { currency, notional, awards }] of trades.entries()) {
    if (sum(Object.values(awards)) > notional) {
      yield [['trades', at, 'awards'], "the awards add up to more than the hedge's notional"];
    }
    for (const winner of Object.keys(awards)) {
      const held = directory.members.get(winner)?.irsCurrencies;
      if (!held || held.includes(currency) || standing.mayBeInDefault(winner)) continue;
      const cause = `${quoted(winner)} wins a hedge in ${currency}, which it does not hold`;
      yield [['trades', at, 'awards', winner], cause, 'see its "irsCurrencies"'];
    }
  }
}

function* notACustomer(path: Path, account: Account | undefined): Generator<Fault> {
  if (account?.class !== 'house') return;
  const cause = `${quoted(account.id)} is a house account of ${quoted(account.member)}`;
  const asParty = path[0] === 'party' || path[0] === 'bids';
  yield [path, `${cause}, not a customer's`, asParty ? 'name the member instead' : undefined];
}

function* notOneClass(path: Path, name: string): Generator<Fault> {
  if (name === ALL_PRODUCT_CLASSES) yield [path, `only a loss can be of "${name}" classes`];
}

function* accountsOf(instruction: Instruction, { directory }: Context): Generator<[Path, Account]> {
  const named: [Path, string][] =
    'accounts' in instruction ? instruction.accounts.map((id, at) => [['accounts', at], id]) : [];
  if ('account' in instruction) named.push([['account'], instruction.account]);
  for (const [path, id] of named) {
    const account = directory.accounts.get(id);
    if (account) yield [path, account];
  }
}
