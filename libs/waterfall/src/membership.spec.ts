import { declared, given, member, millions, on, RULES } from '@clearfall/specimens';
import { describe, expect, it } from 'vitest';
import { waterfall } from './service';

const members = ['A', 'B', 'C', 'D'].map((id) =>
  member(id, { baseFund: millions(100), irsFund: millions(100) }),
);
const open = { type: 'open', rules: RULES, book: { members } };
const fails = (id, date, fund = 'base') => ({
  type: 'open-defaults',
  when: on(date),
  defaults: [{ ...declared(id, { accounts: [] }), waterfall: fund }],
});
const loses = (amount, date, fund = 'base') => [
  {
    type: 'note-losses',
    losses: [
      { default: 'A', waterfall: fund, loss: millions(amount), variationLoss: 0n, byClass: [] },
    ],
  },
  { type: 'cover', when: on(date) },
];
const replenish = (date, session?) => ({ type: 'replenish', when: on(date, 2, session) });
const leaves = (date, fund = 'base') => ({
  type: 'withdrawal',
  member: 'B',
  waterfall: fund,
  when: on(date),
  holdsPositions: false,
});
const answer = (before, command) => given(waterfall, open, ...before).when(command)[0];

// On Monday 3 March CME pays 100m, and B, C and D 30m each, which is due back on the 4th.
const DRAWN = [fails('A', '2025-03-03'), ...loses(190, '2025-03-03')];
const PAID = [...DRAWN, replenish('2025-03-04')];
// A second default on the 7th moves the period's end from the 10th to the 14th.
const EXTENDED = [...PAID, fails('D', '2025-03-07')];

describe('802.B.5, notice of withdrawal', () => {
  it('may be given on the fifth Business Day after paying, but not the sixth', () => {
    expect(answer(EXTENDED, leaves('2025-03-11'))).toMatchObject({
      type: 'withdrawn',
      liableThrough: '2025-03-14',
      stillOwes: millions(650 - 30),
    });
    expect(answer(EXTENDED, leaves('2025-03-12'))).toMatchObject({
      type: 'rejected',
      text: expect.stringContaining(
        'paid on 2025-03-04, so notice in this period was due by 2025-03-11',
      ),
    });
  });

  it('has no deadline once the period is over, and then nothing is owed', () => {
    const withdrawn = answer(EXTENDED, leaves('2025-03-17'));
    expect(withdrawn).toMatchObject({ type: 'withdrawn', stillOwes: 0n });
    expect(withdrawn).not.toHaveProperty('liableThrough');
  });

  it('has none in a later period in which the member has paid nothing', () => {
    expect(answer([...PAID, fails('D', '2025-03-20')], leaves('2025-03-21'))).toMatchObject({
      liableThrough: '2025-03-27',
      stillOwes: millions(650),
    });
  });

  it('runs from the latest payment', () => {
    const again = [...EXTENDED, ...loses(210, '2025-03-10'), replenish('2025-03-11')];
    expect(answer(again, leaves('2025-03-14'))).toMatchObject({ type: 'withdrawn' });
  });

  it('waits for the latest draw to be replenished', () => {
    expect(answer([...DRAWN, ...loses(220, '2025-03-04')], leaves('2025-03-04'))).toMatchObject({
      text: expect.stringContaining('not replenished until the end of 2025-03-05'),
    });
  });

  it('waits for nothing in IRS (8G913.B)', () => {
    const drawn = [fails('A', '2025-03-03', 'irs'), ...loses(240, '2025-03-03', 'irs')];
    expect(answer(drawn, leaves('2025-03-03', 'irs'))).toMatchObject({ type: 'withdrawn' });
  });
});

it('8G913.B releases a deposit on the 60th day, and not before', () => {
  const heldOn = (date) =>
    answer([leaves('2025-03-07', 'irs')], {
      type: 'release-deposits',
      when: on(date),
      waterfalls: ['irs'],
      member: 'B',
    }).rows;
  expect(heldOn('2025-05-05')).toEqual([{ owner: 'B', amount: millions(100) }]);
  expect(heldOn('2025-05-06')).toEqual([{ owner: 'B', amount: 0n }]);
});

describe('802.F, replenishment', () => {
  const twice = [...DRAWN, ...loses(250, '2025-03-04')];

  it("is back for the next Business Day's last cycle, and no earlier one", () => {
    expect(given(waterfall, open, ...DRAWN).when(replenish('2025-03-04', 'intraday'))).toEqual([
      { type: 'replenishment-owed', by: '2025-03-04' },
    ]);
    expect(answer(DRAWN, replenish('2025-03-04'))).toMatchObject({ total: millions(90) });
  });

  it('takes only what is due, and says when the rest is', () => {
    expect(
      given(waterfall, open, ...twice).when(replenish('2025-03-05', 'intraday')),
    ).toMatchObject([
      { type: 'replenished', through: '2025-03-03', total: millions(90) },
      { type: 'replenishment-owed', by: '2025-03-05' },
    ]);
  });

  it('names the earliest date on which either fund is owed', () => {
    const irs = [fails('A', '2025-03-03', 'irs'), ...loses(240, '2025-03-03', 'irs')];
    const both = [...irs, fails('A', '2025-03-04'), ...loses(190, '2025-03-04')];
    expect(answer(both, replenish('2025-03-04', 'intraday'))).toEqual({
      type: 'replenishment-owed',
      by: '2025-03-04',
    });
  });

  it('asks nothing of a member in default', () => {
    expect(answer([...DRAWN, fails('D', '2025-03-04')], replenish('2025-03-04')).rows).toEqual(
      ['B', 'C'].map((owner) => ({ owner, amount: millions(30) })),
    );
  });
});
