import { account, book, given, member, millions, on, paid, RULES } from '@clearfall/specimens';
import { describe, expect, it } from 'vitest';
import { defaultManagement } from './service';

const bond = (amount, kind = 'house') => ({ performanceBond: millions(amount), class: kind });
const house = book(
  ['A', 'B', 'C'].map((id) => member(id)),
  [
    account('A-f1', bond(10, 'futures-customer')),
    account('A-f2', bond(30, 'futures-customer')),
    account('A-house', bond(100)),
    account('A-s1', bond(10, 'swaps-customer')),
    account('B-house'),
    account('C-house'),
  ],
);
const when = on('2025-03-03');
const open = { type: 'open', rules: RULES, book: house };
const declare = {
  type: 'declare',
  when,
  defaults: [{ type: 'default', at: 0, member: 'A', customers: ['A-f1', 'A-s1'] }],
  missed: [],
};
const lose = (losses) => ({
  type: 'determine-losses',
  when,
  variation: Object.entries(losses).map(([id, loss]) => ({ account: id, gain: -millions(loss) })),
  losses: [],
  proceeds: [],
  openAccounts: [],
});
const find = (events, type) => events.find((event) => event.type === type);

describe('802.A.2, the defaulter pays first', () => {
  it('puts the whole futures pool in default with one of its customers', () => {
    const [{ accounts }] = given(defaultManagement, open).when(declare);
    expect(accounts.map((row) => row.account)).toEqual(['A-f1', 'A-f2', 'A-house', 'A-s1']);
  });

  it("meets each pool's loss from its own bonds, then from the house's", () => {
    const events = given(defaultManagement, open, declare).when(lose({ 'A-f1': 25, 'A-s1': 130 }));
    expect(paid(events)).toEqual({
      'customer-collateral A/futures': 25,
      'customer-collateral A-s1': 10,
      'defaulter-collateral A': 100,
    });
    expect(find(events, 'loss-determined').loss).toBe(millions(20));
  });

  it("never meets the house's loss from a customer's gain", () => {
    const events = given(defaultManagement, open, declare).when(
      lose({ 'A-f1': -50, 'A-house': 130 }),
    );
    expect(find(events, 'loss-determined').loss).toBe(millions(30));
  });

  it("802.G.6: shares the house's resources among customer pools by bond requirement", () => {
    const events = given(defaultManagement, open, declare).when(lose({ 'A-f1': 240, 'A-s1': 210 }));
    const { rows } = find(events, 'house-resources-shared');
    expect(rows.map(({ pool, met }) => [pool, met])).toEqual([
      ['A-s1', millions(20)],
      ['A/futures', millions(80)],
      ['A/house', 0n],
    ]);
  });

  const shared = (events) => {
    const { clause, rows } = find(events, 'house-resources-shared');
    return [clause, ...rows.map(({ pool, met }) => `${pool} ${met / millions(1)}`)];
  };
  const later = (losses) => ({ ...lose(losses), when: on('2025-03-04', 2) });

  it('802.A.5.ii: shares them pro rata with the house in the cycle of the default', () => {
    // 100m for the pool's 140m - 40m and the house's 300m.
    const events = given(defaultManagement, open, declare).when(
      lose({ 'A-f1': 140, 'A-house': 300 }),
    );
    expect(shared(events)).toEqual(['802.A.5.ii, 802.G.6', 'A/futures 25', 'A/house 75']);
  });

  it('802.A.5.iii: gives them to the customers first after that', () => {
    const events = given(defaultManagement, open, declare).when(
      later({ 'A-f1': 100, 'A-house': 300 }),
    );
    expect(shared(events)).toEqual(['802.A.5.iii, 802.G.6', 'A/futures 60', 'A/house 40']);
  });

  it("shares the house's gain too, and gives pools with no bond what the others do not need", () => {
    // 100m + 50m. A-s1 needs 30m, and the other 120m goes to needs of 100m and 300m.
    const accounts = [
      ...house.accounts,
      ...['A-s2', 'A-s3'].map((id) => account(id, bond(0, 'swaps-customer'))),
    ];
    const customers = ['A-s1', 'A-s2', 'A-s3'];
    const events = given(
      defaultManagement,
      { ...open, book: { ...house, accounts } },
      { ...declare, defaults: [{ ...declare.defaults[0], customers }] },
    ).when(lose({ 'A-house': -50, 'A-s1': 40, 'A-s2': 100, 'A-s3': 300 }));
    expect(shared(events).slice(1)).toEqual(['A-s1 30', 'A-s2 30', 'A-s3 90', 'A/house 0']);
  });

  it('says nothing when nothing has changed', () => {
    const before = given(defaultManagement, open, declare, lose({ 'A-s1': 130 }));
    expect([before.when(later({})), before.when(declare)]).toEqual([[], []]);
  });

  it('ports a customer with only its share of the bonds that its pool has not used', () => {
    const before = given(defaultManagement, open, declare, lose({ 'A-f1': 20 }));
    const [ported] = before.when({ type: 'port', at: 0, accounts: ['A-f2'], to: 'B' });
    expect(ported.accounts).toMatchObject([{ owner: 'B', performanceBond: millions(15) }]);
  });
});

describe('802.B.6, auctions', () => {
  const auction = (added) => ({
    type: 'auction',
    at: 1,
    when,
    accounts: ['A-f1', 'A-f2'],
    bids: { C: millions(8), B: millions(8), A: 0n },
    positions: [],
    irsHolders: [],
    support: { before: [0n], after: [millions(added)] },
  });
  const limit = {
    type: 'note-liquidation-limits',
    cycle: 1,
    limits: [{ type: 'liquidation-limit', waterfall: 'base', amount: millions(5) }],
  };

  it("gives a tie to the lower id, ignores a defaulter's bid, and shares the premium by bond", () => {
    const events = given(defaultManagement, open, declare).when(auction(0));
    expect(find(events, 'noted').text).toMatch(/A is in default/);
    expect(find(events, 'liquidated').bids.filter((bid) => bid.chosen)).toMatchObject([
      { bidder: 'B' },
    ]);
    expect(find(events, 'losses-booked').rows.map((row) => row.amount)).toEqual(
      [2, 6].map(millions),
    );
  });

  it("refuses a bid that adds more shortfall than is left of the cycle's limit", () => {
    const outcome = (...before) =>
      find(given(defaultManagement, open, declare, ...before).when(auction(3)), 'liquidated')
        .outcome;
    expect([outcome(), outcome(limit), outcome(limit, auction(3))]).toEqual([
      'refused',
      'accepted',
      'refused',
    ]);
  });
});
