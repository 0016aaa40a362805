import { rulesInForce } from '@clearfall/rulebook';
import { declared, given, member, millions, on, paid, RULES } from '@clearfall/specimens';
import { describe, expect, it } from 'vitest';
import { waterfall } from './service';
import { useTranches } from './tranches';

const members = [
  member('A', { baseFund: millions(100) }),
  member('B', { baseFund: millions(300) }),
  member('C', { baseFund: millions(100), liquidity: millions(250) }),
];
const monday = on('2025-03-03');
const open = (rules = RULES) => ({ type: 'open', rules, book: { members } });
const fails = (id, when = monday) => ({
  type: 'open-defaults',
  when,
  defaults: [declared(id, { accounts: [] })],
});
const loses = (id, amount) => ({
  type: 'note-losses',
  losses: [
    { default: id, waterfall: 'base', loss: millions(amount), variationLoss: 0n, byClass: [] },
  ],
});
const cover = (when = monday) => ({ type: 'cover', when });
const ofType = (events, type) => events.filter((event) => event.type === type);

describe('802.B.1, the priority of payments', () => {
  it('takes the CME contribution, then the fund, then assessments', () => {
    expect(paid(given(waterfall, open(), fails('A'), loses('A', 900)).when(cover()))).toEqual({
      'cme-contribution CME': 100,
      'guaranty-fund B': 300,
      'guaranty-fund C': 100,
      'assessment B': 300,
      'assessment C': 100,
    });
  });

  it('stops at 275%, and finds the member that cannot pay', () => {
    const events = given(waterfall, open(), fails('A'), loses('A', 2000)).when(cover());
    expect(paid(events)).toMatchObject({ 'assessment B': 825, 'assessment C': 275 });
    expect(ofType(events, 'shortfall')).toMatchObject([{ amount: millions(400) }]);
    expect(ofType(events, 'payment-missed')).toMatchObject([{ owner: 'C', unpaid: millions(25) }]);
  });

  it('pays a gain back in reverse order', () => {
    const before = [open(), fails('A'), loses('A', 900), cover(), loses('A', 300)];
    expect(paid(given(waterfall, ...before).when(cover()))).toEqual({
      'assessment B': -300,
      'assessment C': -100,
      'guaranty-fund B': -150,
      'guaranty-fund C': -50,
    });
  });

  it('draws a replenished deposit again for one default only under the switch', () => {
    const tuesday = on('2025-03-04', 2);
    const drawsOnTuesday = (rules) =>
      paid(
        given(
          waterfall,
          ...[open(rules), fails('A'), loses('A', 500), cover()],
          ...[{ type: 'replenish', when: tuesday }, loses('A', 540)],
        ).when(cover(tuesday)),
      );
    const reuse = rulesInForce('2025-03-03', {}, { reuseReplenishedDeposits: true });
    expect(drawsOnTuesday(RULES)).toEqual({ 'assessment B': 30, 'assessment C': 10 });
    expect(drawsOnTuesday(reuse)).toEqual({ 'guaranty-fund B': 30, 'guaranty-fund C': 10 });
  });
});

describe('802.H, cooling off', () => {
  it.each([
    ['2025-03-10', { period: 1, firstDay: '2025-03-03', lastDay: '2025-03-17' }],
    ['2025-03-11', { period: 2, firstDay: '2025-03-11', lastDay: '2025-03-18' }],
  ])('puts a second default on %s in its period', (date, period) => {
    const events = given(waterfall, open(), fails('A')).when(fails('B', on(date, 2)));
    expect(events).toMatchObject([period]);
  });
});

describe('802.B.4, tranches', () => {
  const resources = {
    tranches: [400n, 400n],
    commingled: 200n,
    sizes: [400n, 400n],
    segments: [50n, 50n],
    powers: [1375n, 1375n],
    undrawn: { segments: 100n, tranches: 1000n, powers: 2750n },
    pending: [false, false],
    reservesInUse: false,
  };

  it("uses another class's tranche before assessments when only one class has a loss", () => {
    expect(useTranches({ ...resources, needs: [800n, 0n] })).toEqual({
      apportioned: false,
      cmeContribution: 100n,
      tranches: [400n, 100n],
      commingled: 200n,
      assessments: 0n,
    });
  });

  it("keeps a pending class's segment, tranche and half of the assessment powers", () => {
    expect(useTranches({ ...resources, needs: [9999n, 0n], pending: [false, true] })).toEqual({
      apportioned: true,
      cmeContribution: 50n,
      tranches: [400n, 0n],
      commingled: 200n,
      assessments: 1375n,
    });
  });
});
