import { addDays, isBusinessDay, weekday } from '@clearfall/calendar';
import { sourceOfPath } from '@clearfall/input';
import { readRecords } from '@clearfall/tables';
import { expect, it } from 'vitest';

it('closes on exactly the weekdays that are published as holidays, in each year listed', async () => {
  const source = sourceOfPath('../shared/data/checks/fed-holidays-published.csv');
  const { records } = await readRecords(source, { name: 'holidays', columns: [{ name: 'date' }] });
  const published = records.map(({ values }) => values['date']!).sort();
  const closed: string[] = [];
  for (const year of new Set(published.map((date) => date.slice(0, 4)))) {
    for (let day = `${year}-01-01`; day.startsWith(year); day = addDays(day, 1)) {
      if (weekday(day) % 6 !== 0 && !isBusinessDay(day)) closed.push(day);
    }
  }
  expect(published).toHaveLength(231);
  expect(closed).toEqual(published);
});
