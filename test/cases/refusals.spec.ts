// What the rules refuse, sent straight to them: the reader would catch some of it sooner.
import { addBusinessDays } from '@clearfall/calendar';
import { Cycle } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { rulesInForce } from '@clearfall/rulebook';
import { account, book, member } from '@clearfall/specimens';
import { expect, it } from 'vitest';

const [futures, swaps] = [{ class: 'futures-customer' }, { class: 'swaps-customer' }] as const;
const irs = { waterfall: 'irs' } as const;

/** B and E can pay $10 + $27.50 each in Base, and half of B's is for energy. C clears only a customer. */
const house = book(
  [
    member('A'),
    member('B', { baseFund: 1000n, baseFundByClass: { energy: 500n }, irsCurrencies: ['USD'] }),
    member('C'),
    member('E', { baseFund: 1000n }),
  ],
  [
    account('A-f', futures),
    account('A-house'),
    account('A-i', { ...swaps, ...irs, customer: 'K' }),
    account('A-irs', irs),
    account('A-j', { ...swaps, ...irs }),
    account('A-s', { ...swaps, customer: 'K' }),
    account('A-t', swaps),
    account('B-f', futures),
    account('B-house'),
    account('B-i', { ...swaps, ...irs }),
    account('B-s', swaps),
    account('C-f', futures),
    account('E-house'),
  ],
  {
    S: { 'A-i': 1, 'B-i': -1 },
    X: { 'A-house': 10, 'B-f': 2, 'B-house': -12 },
    Y: { 'B-f': 1, 'B-house': -1 },
  },
);
house.contracts[0]!.waterfall = 'irs';

const fails = { type: 'default', member: 'A' };
const allFail = { ...fails, customers: ['A-f', 'A-i', 'A-s'] };
const pending = { ...fails, pendingClasses: ['energy'] };
const loses = (amount) => ({ type: 'loss', account: 'A-house', amount });
const auction = (fields) => ({ type: 'auction', accounts: ['A-house'], bids: {}, ...fields });
const sale = (fields) => ({
  ...{ type: 'sale', account: 'A-house', contract: 'X', price: '100', buyer: 'B-house' },
  ...fields,
});
const port = (id, to) => ({ type: 'port', accounts: [id], to });
const surplus = (from, to) => ({ type: 'customer-surplus', from, to });
const reserves = { type: 'use-reserves', default: 'A' };
const hedge = (currency, awards) => ({
  ...{ type: 'hedge', default: 'A', shortfalls: {} },
  trades: [{ currency, performanceBond: '1.00', notional: '1.00', awards }],
});
const leaves = (id) => ({ type: 'withdrawal', member: id });
const notice = (id) => ({ type: 'past-due-notice', member: id });
const elects = (id) => ({ type: 'close-out', member: id });
const misses = (id, amount?) => ({ type: 'missed-pay', member: id, amount });
const givesUp = (id, contract, more = {}) => ({
  ...{ type: 'voluntary-tear-up', account: id, contract, consent: true },
  ...more,
});

/** A number lets that many Business Days pass, and an object with no type is the cycle's market. */
type Story = (number | object)[];
const BIG_PAY = [{ variation: { 'B-house': '-5.00', 'E-house': '5.00' } }, fails, loses('999.00')];
const CLOSED_OUT = [notice('E'), 5, elects('E'), 1];
const SAME_CLASS = 'are not in the same customer class of one member';

// prettier-ignore
const REFUSALS: [clause: string, text: string, story: Story, rulebook?: string][] = [
  ['802.G', 'B-f is carried by B, not by A', [{ ...fails, customers: ['B-f'] }]],
  ['802.A.4', '"metals" has no tranche of its own', [{ ...fails, pendingClasses: ['metals'] }]],
  ['802.B.4', 'A is already in default, and its losses are final', [fails, 1, pending]],
  ['802.A.2', 'the account A-f is not in default', [fails, { ...loses('1.00'), account: 'A-f' }]],
  ['802.A.2', 'B is not in default in base', [fails, { type: 'proceeds', default: 'B', amount: '1.00' }]],

  ['802.B.6', 'the account B-house is not in default', [fails, auction({ accounts: ['B-house'] })]],
  ['802.B.9', 'one lot cannot hold both Base and IRS', [fails, auction({ accounts: ['A-house', 'A-irs'] })]],
  ['802.B.6', 'the lot holds not one whole contract', [fails, auction({ share: '0.09' })]],
  ['802.B.6', 'B-house is a house account: bid as B', [fails, auction({ bids: { 'B-house': '0.00' } })]],
  ['802.B.6', 'B-f is a customer, and may bid only if', [fails, auction({ bids: { 'B-f': '0.00' } })]],
  ['802.B.6', 'C has no house account in base', [fails, auction({ bids: { C: '0.00' } })]],
  ['8G14', 'B-f has no account in irs', [fails, auction({ accounts: ['A-irs'], bids: { 'B-f': '0.00' }, invited: ['B-f'] })]],
  ['802.B.6', 'A made no valid bid, so it cannot win', [fails, auction({ bids: { A: '0.00' }, winner: 'A' })]],
  ['802.B.6', 'E has withdrawn or been closed out', [...CLOSED_OUT, fails, auction({ bids: { E: '0.00' } })]],

  ['802.B.6', 'the account A-f is not in default', [fails, sale({ account: 'A-f' })]],
  ['802.B.6', 'the buyer A-f is in default', [allFail, sale({ buyer: 'A-f' })]],
  ['802.B.6', 'the buyer B-i does not clear in base', [fails, sale({ buyer: 'B-i' })]],
  ['802.B.6', 'the buyer E-house does not clear in base', [leaves('E'), 1, fails, sale({ buyer: 'E-house' })]],
  ['802.B.6', 'A-house holds no Y', [fails, sale({ contract: 'Y' })]],
  ['802.B.6', 'A-house can sell 1 to 10 X, not 11', [fails, sale({ quantity: 11 })]],
  ['802.B.6', 'A-house can sell 1 to 10 X, not 0', [fails, sale({ quantity: 0 })]],

  ['802.G', 'A is in default, and cannot take customers', [fails, port('A-f', 'A')]],
  ['802.G', 'A-house is a house account', [fails, port('A-house', 'B')]],
  ['802.G', "B-f's member B is not in default", [fails, port('B-f', 'E')]],
  ['802.G', 'E does not clear in irs', [fails, port('A-i', 'E')]],

  ['8G802.A.2', 'goes from an IRS account to a Base account', [allFail, surplus('A-t', 'A-s')]],
  ['8G802.A.2', 'goes from an IRS account to a Base account', [allFail, surplus('A-i', 'A-j')]],
  ['8G802.A.2', `A-i and B-s ${SAME_CLASS}`, [allFail, surplus('A-i', 'B-s')]],
  ['8G802.A.2', `A-i and A-f ${SAME_CLASS}`, [allFail, surplus('A-i', 'A-f')]],
  ['8G802.A.2', `A-irs and A-house ${SAME_CLASS}`, [allFail, surplus('A-irs', 'A-house')]],
  ['8G802.A.2', 'give A-j and A-t one "customer"', [allFail, surplus('A-j', 'A-t')]],
  ['8G802.A.2', 'give A-i and A-t one "customer"', [allFail, surplus('A-i', 'A-t')]],
  ['8G802.A.2', 'A-i still has open positions', [allFail, surplus('A-i', 'A-s')]],
  ['8G802.A.2', 'A/swaps still has open positions', [allFail, surplus('A-j', 'A-s')], '2012-01-03'],

  ['802.B.4', 'B is not in default in base', [fails, { type: 'finalize', default: 'B', productClass: 'base' }]],
  ['802.B.4', `A's loss in "base" is not pending`, [pending, { type: 'finalize', default: 'A', productClass: 'base' }]],
  ['802.C', 'B is not in default in base', [fails, { ...reserves, default: 'B' }]],
  ['802.C', "no funds are reserved in A's default", [fails, reserves]],
  ['802.C', 'nothing is short', [pending, reserves]],
  ['802.C', 'would not meet the shortfall', [pending, loses('999.00'), reserves]],

  ['8G802.B.1.ii', 'E is not in default in irs', [{ ...fails, member: 'E' }, { ...hedge('USD', {}), default: 'E' }]],
  ['8G802.B.1.ii', 'add up to more than its notional', [fails, hedge('USD', { B: '0.50', E: '0.51' })]],
  ['8G802.B.1.ii', 'B holds no EUR, so it cannot win', [fails, hedge('EUR', { B: '1.00' })]],

  ['802.B.5', 'A cannot withdraw: it is in default', [fails, leaves('A')]],
  ['802.B.5', 'E cannot withdraw: it has already left', [leaves('E'), leaves('E')]],
  ['802.B.5', 'E cannot withdraw: it has already left', [...CLOSED_OUT, leaves('E')]],
  ['8G913.B', 'B cannot withdraw: it or its customers still hold', [{ ...leaves('B'), ...irs }]],
  ['802.B.5', 'not replenished until the end of 2025-03-04', [fails, loses('1.00'), leaves('E')]],
  ['802.B.5', 'last paid on 2025-03-05,', [fails, loses('20.00'), 1, { time: '21:30' }, loses('1.00'), 4, { ...fails, member: 'C' }, 3, leaves('E')]],
  ['802.B.5', 'last paid on 2025-03-04, so notice in this period was due by 2025-03-11', [fails, loses('1.00'), 5, { ...fails, member: 'C' }, 2, leaves('E')]],

  ['818.B', 'A cannot elect close-out: it is in default', [fails, elects('A')]],
  ['818.B', 'it has already done so', [...CLOSED_OUT, elects('E')]],
  ['818.B', 'it has given no "past-due-notice"', [elects('E')]],
  ['818.B', 'CME has until 2025-03-10 to pay', [notice('E'), 1, notice('E'), 3, elects('E')]],
  ['818', 'E-house has been closed out', [...CLOSED_OUT, BIG_PAY[0]!]],
  ['818', 'B-house has been closed out', [{ type: 'bankruptcy' }, 1, { variation: { 'A-house': '0.00', 'B-house': '-5.00', 'E-house': '5.00' } }]],

  ['802.B.7(b)(iii)', 'A is already in default', [...BIG_PAY, misses('A')]],
  ['802.B.7(b)(iii)', 'this is not a haircut cycle in base', [BIG_PAY[0]!, misses('B')]],
  ['802.B.7(b)(iii)', 'this is not a haircut cycle in base', [...BIG_PAY, misses('B')], '2015-01-02'],
  ['802.B.7(b)(iii)', "B's pays in this cycle are 5.00, so it cannot miss 5.01", [...BIG_PAY, misses('B', '5.01')]],
  ['802.B.7(b)(iii)', "E's pays in this cycle are 0.00", [...BIG_PAY, misses('E')]],
  ['802.B.7(b)(v)(C)', '2 days of haircuts have begun since 2025-03-03', [...BIG_PAY, 1, { type: 'haircut-days', days: 1 }]],

  ['802.B.8(c)', 'only while a haircut window is open', [fails, { type: 'tear-up', share: '0.5' }]],
  ['802.B.8(c)', `before the window's last cycle: narrow the order`, [...BIG_PAY, { type: 'tear-up', share: '1' }]],
  ['802.B.8(c)', 'make today the last day with "haircut-days"', [{ ...fails, member: 'E' }, { ...loses('999.00'), account: 'E-house' }, { type: 'tear-up', share: '1' }]],
  ['802.B.8(c)', 'only a portion', [allFail, loses('999.00'), { type: 'tear-up', products: ['X'] }]],
  ['802.B.8(a)', 'A-house is itself in default', [fails, givesUp('A-house', 'X')]],
  ['802.B.8(a)', `B-f is a customer's account, and needs "consent: true"`, [fails, givesUp('B-f', 'X', { consent: false })]],
  ['802.B.8(a)', 'E-house holds no X', [fails, givesUp('E-house', 'X')]],
  ['802.B.8(a)', "no position in default is opposite B-f's in X", [fails, givesUp('B-f', 'X')]],
  ['802.B.8(a)', 'B-house can tear up at most 10 X', [fails, givesUp('B-house', 'X', { quantity: 11 })]],

  ['802.E', 'B is not in default in base', [{ type: 'bankruptcy', waterfall: 'base' }, 1, { ...fails, member: 'B' }, { type: 'recovery', default: 'B', amount: '1.00' }]],
  ['802.E', 'B is not in default in base, so it has no estate', [{ type: 'recovery', default: 'B', amount: '1.00' }]],
];

function cyclesOf(story: Story): Cycle[] {
  const cycles = [{ date: '2025-03-03', events: [] as object[] }];
  for (const part of story) {
    const today = cycles.at(-1)!;
    if (typeof part === 'number')
      cycles.push({ date: addBusinessDays(today.date, part), events: [] });
    else if ('type' in part) today.events.push(part);
    else Object.assign(today, part);
  }
  return cycles.map((cycle) => Cycle.parse(cycle));
}

it.each(REFUSALS)('%s: %s', (clause, text, story, rulebook = '2020-01-02') => {
  const rules = rulesInForce(rulebook, { baseContribution: 0n });
  const cycles = cyclesOf(story);
  const { rejection } = runScenario({ rules, book: house, cycles });
  expect(rejection).toMatchObject({ clause, text: expect.stringContaining(text) });
  const { events } = cycles.at(-1)!;
  expect([rejection?.cycle, rejection?.at ?? -1]).toEqual([cycles.length, events.length - 1]);
});
