import { expect, it } from 'vitest';
import { objectionTo, restingOn, rulesInForce, valueInForce, varyRules } from './index';

it.each([
  ['baseHaircuts', '2016-12-11', 'none', '2016-12-12', 'windows'],
  ['irsContribution', '2014-09-29', 10_000_000_000n, '2014-09-30', 15_000_000_000n],
  ['irsMinimumDeposit', '2015-08-30', 5_000_000_000n, '2015-08-31', 1_500_000_000n],
  ['hedgeSeniorization', '2017-09-20', false, '2017-09-21', true],
  ['irsHaircuts', '2019-11-05', 'final-cycle', '2019-11-06', 'windows'],
  ['fedwireCloses', '2021-03-07', '18:30', '2021-03-08', '19:00'],
  ['baseTranches', '2024-12-29', true, '2024-12-30', false],
  ['baseMandatoryBidders', '2024-12-30', false, '2024-12-31', true],
])('%s changes overnight after %s', (name, eve, before, day, after) => {
  expect([eve, day].map((date) => valueInForce(date, name).value)).toEqual([before, after]);
});

it('builds the 2014 proposal on the rules of its intended date', () => {
  expect(rulesInForce('2014-proposal').parameters).toMatchObject({
    baseHaircuts: 'final-cycle',
    irsContribution: 15_000_000_000n,
    hedgeSeniorization: false,
  });
});

it('keeps overrides and switches under another rulebook', () => {
  const rules = rulesInForce('2025-03-03', { baseContribution: 0n }, { repayHaircutsFirst: true });
  const varied = varyRules(rules, { rulebook: '2012-01-03' });
  expect(varied.parameters).toMatchObject({ baseContribution: 0n, baseHaircuts: 'none' });
  expect(restingOn(varied.readings, 'payback-order', 'rounding')).toEqual([
    'repayHaircutsFirst',
    'rounding',
  ]);
});

it('names the date on which a forbidden event came in', () => {
  const days = { type: 'haircut-days', waterfall: 'irs', days: 2 };
  expect(objectionTo(days, rulesInForce('2018-01-02'), 'irs').text).toContain('2019-11-06');
  expect(objectionTo(days, rulesInForce('2020-01-02'), 'irs')).toBeUndefined();
});

it('lets only the Oversight Committee set haircut days', () => {
  const days = {
    type: 'haircut-days',
    waterfall: 'base',
    days: 2,
    by: 'emergency-financial-committee',
  };
  expect(objectionTo(days, rulesInForce('2025-03-03'), 'base').clause).toBe('802.B.7(b)(v)(C)');
});
