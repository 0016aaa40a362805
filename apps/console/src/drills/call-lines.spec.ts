import type { ReportPayment } from '@clearfall/contracts';
import { expect, it } from 'vitest';
import { callLines, callTotals } from './call-lines';

const call = (amount: string, rest: Partial<ReportPayment> = {}): ReportPayment => ({
  ...{ default: 'A', waterfall: 'base', layer: 'assessment', party: 'B', amount },
  ...{ cycle: 1, date: '2020-03-09', clause: '802.B.1', arithmetic: '', readings: [], ...rest },
});
const titles = (calls: ReportPayment[]) => callLines(calls).map(({ title }) => title);

it("numbers a member's calls of one kind, and adds them up net of paybacks", () => {
  const calls = [
    call('120.00', { layer: 'guaranty-fund' }),
    call('75.00'),
    call('14.30'),
    call('-4.00'),
  ];
  expect(titles(calls)).toEqual([
    'Deposit to replenish',
    'Assessment 1 of 2',
    'Assessment 2 of 2',
    'Assessment paid back',
  ]);
  expect(callTotals(calls)).toEqual([{ title: 'Assessments in all', amount: '85.30' }]);
});

it('names the default where there are several', () => {
  expect(titles([call('1.00'), call('1.00', { default: 'C' })])).toEqual([
    "Assessment, for A's Base default",
    "Assessment, for C's Base default",
  ]);
});
