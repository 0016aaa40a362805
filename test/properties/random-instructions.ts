import type { Instruction, Waterfall } from '@clearfall/contracts';
import type { Dice } from './dice';
import type { AccountRow, RandomBook } from './random-book';

/** What the generator has asked for so far. It only guides the guesses: the rules have the last word. */
export interface Story {
  dice: Dice;
  book: RandomBook;
  defaulters: string[];
  inDefault: AccountRow[];
  noticed: string[];
}

export type Event = { type: Instruction['type'] } & Record<string, unknown>;

const ids = (rows: readonly { id: string }[]) => rows.map(({ id }) => id);
const side = ({ dice }: Story): Waterfall => (dice.chance(35) ? 'irs' : 'base');
const defaulter = ({ dice, defaulters }: Story) => dice.pick(defaulters);
const survivors = ({ book, defaulters }: Story) =>
  ids(book.members).filter((id) => !defaulters.includes(id));
const survivor = (story: Story) => story.dice.pick(survivors(story));
const anyone = ({ dice, book }: Story) => dice.pick(ids(book.members));
const classesOf = ({ book }: Story) =>
  book.members.some((member) => member.baseFundByClass) ? ['base', 'energy', 'metals'] : [];
const others = ({ book, inDefault }: Story, waterfall?: Waterfall) =>
  book.accounts.filter(
    (account) => account.waterfall === waterfall && !inDefault.includes(account),
  );
const share = ({ dice }: Story) => dice.pick(['0.25', '0.5', '0.333']);
const rank = (story: Story) => ({
  default: defaulter(story),
  member: anyone(story),
  amount: story.dice.amount(200),
});

function declare(story: Story) {
  const { dice, book } = story;
  const member = dice.chance(10) ? anyone(story) : survivor(story);
  const own = book.accounts.filter((account) => account.member === member);
  const customers = dice.some(
    own.filter((account) => account.class !== 'house'),
    60,
  );
  story.defaulters.push(member);
  story.inDefault.push(...customers, ...own.filter((account) => account.class === 'house'));
  const pending = dice.chance(40) ? dice.pick(classesOf(story)) : undefined;
  return { member, customers: ids(customers), pendingClasses: pending && [pending] };
}

function auction(story: Story) {
  const { dice, book } = story;
  const first = dice.pick(story.inDefault);
  const alike = story.inDefault.filter((account) => account.waterfall === first?.waterfall);
  const open = others(story, first?.waterfall);
  const invited = ids(
    dice.some(
      open.filter((account) => account.class !== 'house'),
      15,
    ),
  );
  const houses = book.accounts.filter(
    (account) => account.class === 'house' && account.waterfall === first?.waterfall,
  );
  const bidders = [
    ...dice.some(
      houses.map(({ member }) => member),
      65,
    ),
    ...invited,
  ];
  return {
    accounts: [...new Set([first?.id, ...ids(dice.some(alike, 30))])],
    bids: Object.fromEntries(
      bidders.map((bidder) => [bidder, (dice.chance(20) ? '-' : '') + dice.amount(600)]),
    ),
    invited,
    share: dice.maybe(35, () => share(story)),
    currency: dice.maybe(20, () => dice.pick(['USD', 'EUR'])),
    performanceBond: dice.maybe(15, () => dice.amount(500)),
    mandatory: dice.maybe(10, () => [survivor(story)]),
    winner: dice.maybe(15, () => dice.pick(bidders)),
  };
}

function sale(story: Story) {
  const { dice, book, inDefault } = story;
  const position = dice.pick(
    book.positions.filter(({ account }) => ids(inDefault).includes(account)),
  );
  const waterfall = inDefault.find(({ id }) => id === position?.account)?.waterfall;
  return {
    ...position,
    quantity: dice.maybe(60, () => dice.between(1, 8)),
    price: dice.amount(200),
    ownPrice: dice.maybe(15, () => true),
    buyer: dice.pick(ids(others(story, waterfall))),
  };
}

function hedge(story: Story) {
  const { dice } = story;
  const trade = (currency: string) => ({
    currency,
    performanceBond: dice.amount(100),
    notional: '1000',
    awards: { [survivor(story)]: dice.amount(999) },
  });
  return {
    default: defaulter(story),
    shortfalls: { USD: dice.amount(300), EUR: dice.amount(300) },
    trades: [trade('USD'), trade('EUR')],
  };
}

function tearUp(story: Story) {
  const waterfall = side(story);
  const products = [waterfall === 'base' ? 'X' : 'S'];
  const scopes = [
    {},
    { share: share(story) },
    { share: share(story) },
    { products },
    { method: 'products', products },
    { method: 'full' },
  ];
  return { waterfall, ...story.dice.pick(scopes) };
}

function requirements(story: Story) {
  const { dice } = story;
  const waterfall = side(story);
  const revised = () =>
    Object.fromEntries(
      [survivor(story), ...dice.some(survivors(story))].map((id) => [id, dice.amount(300)]),
    );
  const irs = {
    maxAssessments: dice.maybe(60, revised),
    reason: dice.pick(['periodic', 'own-business']),
  };
  return { waterfall, funds: revised(), ...(waterfall === 'irs' ? irs : {}) };
}

/** For every instruction: its chance in a cycle, in percent, and a plausible guess at its fields. */
export const GUESSES: Record<Instruction['type'], [number, (story: Story) => object]> = {
  default: [22, declare],
  loss: [
    40,
    (s) => ({
      account: s.dice.pick(ids(s.inDefault)),
      amount: s.dice.amount(2500),
      productClass:
        s.dice.chance(30) && classesOf(s).length > 0
          ? s.dice.pick([...classesOf(s), 'all'])
          : undefined,
    }),
  ],
  proceeds: [
    12,
    (s) => ({ default: defaulter(s), waterfall: side(s), amount: s.dice.amount(1000) }),
  ],
  'customer-surplus': [
    40,
    (s) => [defaulter(s)].map((member) => ({ from: `${member}-i1`, to: `${member}-s1` }))[0]!,
  ],
  'missed-pay': [
    20,
    (s) => ({
      member: survivor(s),
      waterfall: side(s),
      amount: s.dice.maybe(40, () => s.dice.amount(30)),
    }),
  ],
  finalize: [45, (s) => ({ default: defaulter(s), productClass: s.dice.pick(classesOf(s)) })],
  'use-reserves': [50, (s) => ({ default: defaulter(s) })],
  recovery: [
    20,
    (s) => ({ default: defaulter(s), waterfall: side(s), amount: s.dice.amount(1500) }),
  ],
  auction: [25, auction],
  sale: [20, sale],
  offset: [8, (s) => ({ default: defaulter(s), waterfall: side(s) })],
  port: [
    12,
    (s) => ({
      accounts: [
        s.dice.pick(
          ids(
            s.book.accounts.filter(
              (row) => row.class !== 'house' && s.defaulters.includes(row.member),
            ),
          ),
        ),
      ],
      to: survivor(s),
    }),
  ],
  subordinate: [12, rank],
  seniorize: [12, rank],
  hedge: [8, hedge],
  'liquidation-limit': [20, (s) => ({ waterfall: side(s), amount: s.dice.amount(600) })],
  contribution: [
    50,
    (s) => ({
      waterfall: side(s),
      party: s.dice.chance(30)
        ? s.dice.pick(ids(s.book.accounts.filter((row) => row.class !== 'house')))
        : anyone(s),
      amount: s.dice.amount(800),
    }),
  ],
  'haircut-days': [12, (s) => ({ waterfall: side(s), days: s.dice.between(1, 5) })],
  'tear-up': [25, tearUp],
  'voluntary-tear-up': [
    15,
    (s) => ({
      ...s.dice.pick(s.book.positions),
      quantity: s.dice.maybe(50, () => s.dice.between(1, 5)),
      consent: true,
    }),
  ],
  forecast: [35, (s) => ({ account: s.dice.pick(ids(s.inDefault)), amount: s.dice.amount(3000) })],
  'wind-down': [6, () => ({})],
  bankruptcy: [2, (s) => ({ waterfall: s.dice.maybe(60, () => side(s)) })],
  requirements: [12, requirements],
  withdrawal: [12, (s) => ({ member: survivors(s).at(-1), waterfall: side(s) })],
  'past-due-notice': [10, (s) => ({ member: s.noticed[s.noticed.push(survivor(s)) - 1] })],
  'close-out': [30, (s) => ({ member: s.dice.pick(s.noticed) })],
};

export function randomEvents(story: Story): Event[] {
  return Object.entries(GUESSES).flatMap(([type, [percent, guess]]) => {
    const opening = type === 'default' && story.defaulters.length === 0;
    const count = story.dice.chance(opening ? 85 : percent) ? 1 + Number(story.dice.chance(20)) : 0;
    return Array.from({ length: count }, () => ({ type, ...guess(story) }) as Event);
  });
}
