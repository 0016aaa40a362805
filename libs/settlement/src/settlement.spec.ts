import {
  account,
  book,
  declared,
  given,
  member,
  millions,
  on,
  paid,
  RULES,
} from '@clearfall/specimens';
import { describe, expect, it } from 'vitest';
import { settlement } from './service';

const customer = { class: 'futures-customer' };
const house = book(
  ['A', 'B', 'C'].map((id) => member(id)),
  [account('A-1'), account('B-1'), account('C-1', customer), account('C-2', customer)],
  { CL: { 'A-1': 4000, 'B-1': -3000, 'C-1': -2000, 'C-2': 1000 } },
);
const open = { type: 'open', rules: RULES, book: house };
const mark = (price, when = on('2025-03-06')) => ({
  type: 'mark',
  when,
  market: { prices: { CL: price }, variation: {} },
});
const fails = { type: 'note-defaults', defaults: [declared('A', house)] };
const short = (amount, offers = []) => ({
  type: 'meet-shortfalls',
  offers,
  shortfalls: [
    { default: 'A', waterfall: 'base', amount: millions(amount), period: 1, ofVariation: 0n },
  ],
});

describe('marking', () => {
  it('gives each account its quantity × the change in value', () => {
    const [{ variation }] = given(settlement, open).when(mark('90'));
    expect(variation).toEqual([-40, 30, 20, -10].map(millions));
  });

  it('stays exact past 64 bits', () => {
    const [{ variation }] = given(settlement, open).when(mark('100000000000000100.00001'));
    expect(variation[0]).toBe(4000n * (10n ** 22n + 1n));
  });

  it('adds up contracts whose gains pass 64 bits only together', () => {
    // Each gains 1,000 × $50 trillion, which is 5 × 10^18 cents.
    const held = { 'A-1': 1000, 'B-1': -1000 };
    const twice = { ...open, book: book(house.members, house.accounts, { CL: held, ES: held }) };
    const prices = { CL: '50000000100', ES: '50000000100' };
    const command = { ...mark('0'), market: { prices, variation: {} } };
    const [{ variation }] = given(settlement, twice).when(command);
    expect(variation).toEqual([10n ** 19n, -(10n ** 19n), 0n, 0n]);
  });

  it('takes no price for a swap', () => {
    const swap = { notional: 100n, fixedRate: '1', start: '2025-06-02', end: '2026-06-02' };
    const contracts = [{ ...house.contracts[0], swap }];
    const events = given(settlement, { ...open, book: { ...house, contracts } }).when(mark('90'));
    expect(events).toMatchObject([
      { type: 'rejected', text: expect.stringMatching(/CL is a swap/) },
    ]);
  });

  it('follows positions that have moved', () => {
    const moved = {
      type: 'note-positions',
      ended: [{ account: 'A-1', contract: 'CL', quantity: 4000 }],
      taken: [{ account: 'B-1', contract: 'CL', quantity: 4000 }],
    };
    const [{ variation }] = given(settlement, open, moved).when(mark('90'));
    expect(variation).toEqual([0, -10, 20, -10].map(millions));
  });
});

describe('positions', () => {
  // Every other account of 200 holds its own number of contracts.
  const ids = Array.from({ length: 200 }, (_, i) => `A-${100 + i}`);
  const held = ids.map((id, i) => [id, 100 + i]).filter((_, i) => i % 2 === 0);
  const accounts = ids.map((id) => account(id));
  const crowded = {
    ...open,
    book: book([member('A')], accounts, { CL: Object.fromEntries(held) }),
  };
  const quantities = (asked, ...notices) => {
    const command = { type: 'list-positions', accounts: asked };
    const [{ positions }] = given(settlement, crowded, ...notices).when(command);
    return positions.map(({ quantity }) => quantity);
  };

  it('finds a few accounts among many, in id order', () => {
    expect(quantities(['A-298', 'A-151', 'A-100', 'A-299', 'A-202'])).toEqual([100, 202, 298]);
  });

  it('keeps them in order as they move', () => {
    const position = (id, quantity) => ({ account: id, contract: 'CL', quantity });
    const moved = {
      type: 'note-positions',
      ended: [position('A-104', 104)],
      taken: [position('A-101', 100), position('A-100', 4)],
    };
    expect(quantities(ids.slice(0, 7), moved)).toEqual([104, 100, 102, 106]);
  });
});

describe('802.B.7(b)(v)', () => {
  it("takes offers first, then cuts collects, with a member's futures customers netted", () => {
    const offer = { type: 'contribution', waterfall: 'base', party: 'B', amount: millions(2) };
    const events = given(settlement, open, mark('90'), fails).when(short(10, [offer]));
    expect(paid(events)).toEqual({
      'voluntary-contribution B': 2,
      'gains-haircut B-1': 6,
      'gains-haircut C-1': 2,
    });
    expect(events).toContainEqual(expect.objectContaining({ lastDay: '2025-03-10', days: 3 }));
  });

  it('leaves short what a 100% haircut cannot meet', () => {
    const events = given(settlement, open, mark('90'), fails).when(short(55));
    expect(events.at(-1)).toMatchObject({
      type: 'shortfall',
      amount: millions(15),
      ofVariation: 0n,
    });
  });

  it('cuts nothing more for a default whose window has closed', () => {
    const closed = [short(1), { type: 'close-window', waterfall: 'base' }];
    const later = mark('80', on('2025-03-11', 2));
    expect(given(settlement, open, mark('90'), fails, ...closed, later).when(short(5))).toEqual([]);
  });

  it('rejects fewer haircut days than have begun', () => {
    const friday = mark('89', on('2025-03-07', 2));
    const days = { type: 'haircut-days', at: 3, waterfall: 'base', days: 1 };
    const events = given(settlement, open, mark('90'), fails, short(1), friday).when(days);
    expect(events).toMatchObject([{ type: 'rejected', at: 3, clause: '802.B.7(b)(v)(C)' }]);
  });
});
