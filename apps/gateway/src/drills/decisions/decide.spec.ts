import { expect, it } from 'vitest';
import { lotCsv } from '../lot-csv';
import { draftJson, type DrillState, type Lot } from '../state';
import { lotsSeen } from '../views';
import { decide } from './decide';
import type { Situation } from './situation';

const DEADLINE = '2026-01-05T15:00:00.000Z';
const line = {
  contract: '=CL',
  product: 'a,b',
  currency: 'USD',
  multiplier: '1000',
  quantity: -200,
  price: '-5',
  unitValue: '-5000.00',
};
const lot: Lot = {
  ...{ number: 1, cycle: 1, stage: 'open', deadline: DEADLINE, terms: { accounts: ['A-house'] } },
  bids: [{ owner: 'C', premium: '777.00', at: DEADLINE, scripted: false }],
  auctioned: {
    waterfall: 'irs',
    defaults: ['A'],
    lines: [line],
    performanceBond: '0.00',
    outcome: 'no-bids',
  },
};
const state: DrillState = {
  script: { cycles: 0, reached: 0 },
  draft: { market: { date: '2020-04-20', session: 'end-of-day' }, instructions: [] },
  lots: [lot],
  joined: ['C'],
};
const members = ['A', 'B', 'C', 'D'].map((id) => ({
  id,
  inDefault: id === 'A',
  bidsIn: id === 'D' ? ['base'] : ['irs'],
}));
const situation = (member?: string, early = 1) =>
  ({
    ...{ state, cycle: 1, sight: { members, defaults: ['A'] } },
    actor: { name: 'desk', role: member ? 'member' : 'operator', member },
    now: new Date(Date.parse(DEADLINE) - early),
  }) as Situation;
const bid = { type: 'bid', lot: 1, premium: '(1.5m)' } as const;

it('takes a bid until the deadline, and keeps it out of the draft', () => {
  const after = decide(situation('B'), bid).state;
  expect(after.lots[0]!.bids.map(({ premium }) => premium)).toEqual(['777.00', '-1500000.00']);
  expect(draftJson(after, 1)).toBe(draftJson(state, 1));
  expect(() => decide(situation('B', 0), bid)).toThrow(
    expect.objectContaining({ extra: { clause: '8G14' } }),
  );
  expect(() => decide(situation('B', 0), bid)).toThrow('lot 1 was missed by 1 s.');
  expect(() => decide(situation('D'), bid)).toThrow('no IRS house account');
});

it('shows an open bid to its bidder, that it exists to the operator, and nothing to others', () => {
  const premiums = (viewer?: string) =>
    lotsSeen([lot], viewer)[0]!.bids.map(({ premium }) => premium);
  expect([premiums('C'), premiums(), premiums('B')]).toEqual([['777.00'], [undefined], []]);
});

it('scripts a bid for the absent member that can bid, from the gross value of a lot with no bond', () => {
  const closed = decide(situation(), { type: 'close-lot', lot: 1, standIns: 'absent' }).state;
  const [, standIn, ...more] = closed.lots[0]!.bids;
  expect([standIn!.owner, more]).toEqual(['B', []]);
  expect(Number(standIn!.premium)).toBeGreaterThanOrEqual(10_000);
  expect(Number(standIn!.premium)).toBeLessThanOrEqual(40_000);
  expect(draftJson(closed, 1)).toContain('"C":"777.00"');
});

it("keeps a lot's ids as text in a spreadsheet, and its figures as numbers", () => {
  expect(lotCsv(lotsSeen([lot])[0]!).split('\r\n')[1]).toBe(`'=CL,"a,b",USD,-200,1000,-5,-5000.00`);
});
