import { expect, it } from 'vitest';
import { addBusinessDays, assessmentDue, holidayName, isBusinessDay, isIsoDate } from './index';

it.each([
  ['2022-12-26', false, 'a Sunday holiday moves to Monday'],
  ['2020-07-03', true, 'a Saturday holiday is not observed'],
  ['2025-04-18', true, 'Good Friday is open'],
  ['2020-06-19', true, 'Juneteenth does not count before 2022'],
  ['2023-06-19', false, 'Juneteenth counts from 2022'],
  ['2025-03-08', false, 'a Saturday'],
])('%s is a Business Day: %s, since %s', (date, open) => {
  expect(isBusinessDay(date)).toBe(open);
});

it('counts Business Days over Thanksgiving', () => {
  expect(holidayName('2025-11-27')).toBe('Thanksgiving Day');
  expect(addBusinessDays('2025-11-25', 5)).toBe('2025-12-03');
  expect(addBusinessDays('2025-12-03', -5)).toBe('2025-11-25');
});

it('knows an impossible date', () => {
  expect(['2024-02-29', '2025-02-29', '2025-13-01'].map(isIsoDate)).toEqual([true, false, false]);
});

it.each([
  ['2025-03-03 17:59', '2025-03-03 19:00'],
  ['2025-03-03 18:00', '2025-03-03 22:00'],
  ['2025-03-03 20:00', '2025-03-03 22:00'],
  ['2025-03-03 21:30', '2025-03-04 19:00'],
  ['2025-03-07 18:30', '2025-03-09 22:00'],
  ['2025-03-07 21:30', '2025-03-09 22:00'],
])('802.B.5: an assessment at %s is due at %s', (call, due) => {
  const [date, time] = call.split(' ') as [string, string];
  const moment = assessmentDue({ date, time }, { opens: '21:00', closes: '19:00' });
  expect(`${moment.date} ${moment.time}`).toBe(due);
});
