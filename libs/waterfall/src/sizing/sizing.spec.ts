import { rulesInForce } from '@clearfall/rulebook';
import { describe, expect, it } from 'vitest';
import {
  businessChange,
  methodologyChange,
  recalculation,
  sizeFund,
  type SizingMember,
  trailingAverages,
} from './index';

const m = (millions: number) => BigInt(Math.round(millions * 1e8));
const { parameters } = rulesInForce('2011-03-02');
const member = (id: string, loss: number, bond: number, notional: number): SizingMember => ({
  id,
  stressLoss: m(loss),
  averageBond: m(bond),
  averageNotional: m(notional),
});

// Bond adds up to 1,000m and notional to 100bn. Half of each part gives the proportions:
// A (40% + 20%) ÷ 2 = 30%, B 25%, C 15%, D 10%, E (15% + 21%) ÷ 2 = 18%, F 2%.
const members = [
  member('A', 600, 400, 20_000),
  member('B', 400, 200, 30_000),
  member('C', 200, 150, 15_000),
  member('D', 100, 90, 11_000),
  member('E', 50, 150, 21_000),
  member('F', 0, 10, 3_000),
];
const column = (name: 'irsFund' | 'irsMaxAssessment', ...input: Parameters<typeof sizeFund>) =>
  sizeFund(...input).members.map((row) => row[name]);

describe('8G07.1', () => {
  it('shares the two largest losses, and lifts a small share to the minimum', () => {
    // 600m + 400m = 1,000m. F's 2% is 20m: the minimum is 50m, and 15m from 2015-08-31.
    expect(column('irsFund', members, parameters, 4)).toEqual([300, 250, 150, 100, 180, 50].map(m));
    expect(column('irsFund', members, rulesInForce('2015-08-31').parameters, 4)[5]).toBe(m(20));
  });

  it('raises the third and fourth losses from the members that are left', () => {
    // 200m + 100m = 300m from E and F, who hold 20%: 15m for each 1%.
    expect(column('irsMaxAssessment', members, parameters, 4)).toEqual(
      [450, 375, 225, 150, 270, 30].map(m),
    );
    // With nobody left out, 3m for each 1%.
    expect(column('irsMaxAssessment', members, parameters, 0)).toEqual(
      [90, 75, 45, 30, 54, 6].map(m),
    );
  });

  it('ranks by stress loss, whatever the ids, and shows each share before the minimum', () => {
    // Five equal members share 400m + 300m.
    const five = [10, 300, 20, 400, 30].map((loss, i) => member('ABCDE'[i]!, loss, 1, 1));
    const sized = sizeFund(five, { ...parameters, irsMinimumDeposit: m(150) }, 0);
    expect(sized.largest.map(({ id }) => id)).toEqual(['D', 'B', 'E', 'C']);
    expect(sized.members[0]).toMatchObject({ fundShare: m(140), irsFund: m(150) });
  });

  it('leaves nobody out when the rest have no bond or notional to be assessed on', () => {
    const idle = [...members.slice(0, 4), member('E', 0, 0, 0)];
    expect(sizeFund(idle, parameters, 4).nonPayers).toEqual([]);
  });

  it('weighs bond alone when told to', () => {
    const byBond = { irsBondWeight: '1', irsMinimumDeposit: 0n };
    expect(column('irsFund', members, byBond, 4)).toEqual([400, 200, 150, 90, 150, 10].map(m));
  });

  it('leaves nobody out when nobody else could pay, and gives an odd cent to the lower id', () => {
    // Three equal members: 200m ÷ 3 = 66,666,666.66 with two cents over.
    const sized = sizeFund(
      ['C', 'B', 'A'].map((id) => member(id, 100, 1, 1)),
      parameters,
      4,
    );
    expect(sized.nonPayers).toEqual([]);
    expect(sized.largest.map(({ id }) => id)).toEqual(['A', 'B', 'C']);
    expect(sized.members.map((row) => row.irsFund)).toEqual([
      6_666_666_667n,
      6_666_666_667n,
      6_666_666_666n,
    ]);
  });

  it('averages over the 90 days that end on the date', () => {
    // The 90 days to 2011-03-31 start on 1 January. A: (10 + 20) ÷ 2. B joined late: (0 + 8) ÷ 2.
    const row = (date: string, id: string, bond: number) => ({
      date,
      member: id,
      performanceBond: m(bond),
      grossNotional: m(100 * bond),
    });
    const history = [
      row('2010-12-31', 'A', 999),
      row('2011-01-01', 'A', 10),
      row('2011-03-31', 'A', 20),
      row('2011-03-31', 'B', 8),
      row('2011-04-01', 'B', 999),
    ];
    expect([...trailingAverages(history, '2011-03-31', 90).members]).toEqual([
      ['A', { averageBond: m(15), averageNotional: m(1500), days: 2 }],
      ['B', { averageBond: m(4), averageNotional: m(400), days: 1 }],
    ]);
  });
});

describe('the triggers', () => {
  it('8G07.2 needs more than 10%, up or down', () => {
    // The two largest were 1,000m.
    const triggered = (now: bigint) => recalculation(members, now, parameters).triggered;
    expect([m(1100), m(1100) + 1n, m(900), m(900) - 1n].map(triggered)).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  it('8G07.3 needs 10% or more, and gives two Business Days', () => {
    // Notice on Friday 2011-05-27; Monday is Memorial Day.
    const change = (after: bigint) =>
      businessChange({ before: m(100), after }, '2011-05-27', parameters);
    expect(change(m(110))).toMatchObject({ triggered: true, depositDue: '2011-06-01' });
    expect(businessChange({ before: 0n, after: 0n }, '2011-05-27', parameters).triggered).toBe(
      false,
    );
    expect(change(m(110) - 1n).triggered).toBe(false);
  });

  it('8G07.4 delays a rise of 15% by 20 Business Days, or as the law requires', () => {
    // From Monday 2011-05-02: four weeks end on Memorial Day, so the 20th is 31 May.
    const change = (after: bigint, requiredBy?: string) =>
      methodologyChange(
        { before: m(1000), after },
        { notice: '2011-05-02', requiredBy },
        parameters,
      );
    expect(change(m(1150))).toMatchObject({
      triggered: true,
      effective: '2011-05-31',
      customersLiquidatedAfter: '2011-05-16',
    });
    expect(change(m(1150) - 1n).triggered).toBe(false);
    expect(change(m(1150), '2011-05-10').effective).toBe('2011-05-10');
    expect(change(m(1150), '2011-05-03').effective).toBe('2011-05-04');
    expect(change(m(1150), '2011-07-01').effective).toBe('2011-05-31');
  });
});
