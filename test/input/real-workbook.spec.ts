// The workbook was saved by LibreOffice Calc 7.4. It has a merged title, formulas, totals, an error
// cell, partly bold text, dates shown day first, and ids that are numbers in the format 000.
import { readFileSync } from 'node:fs';
import { loadScenario, uploadedFiles } from '@clearfall/scenario';
import { expect, it } from 'vitest';

const SCENARIO = `
members: book.xlsx
positions: book.xlsx
contracts: [{ id: CLK0, multiplier: 1000 }]
prices: { from: 2020-04-06, to: 2020-04-07, files: [book.xlsx] }`;

it('reads three sheets that a spreadsheet program saved', async () => {
  const bytes = readFileSync(new URL('fixtures/libreoffice.xlsx', import.meta.url));
  const files = uploadedFiles(new Map([['book.xlsx', bytes]]));
  const { scenario } = await loadScenario({ name: 's', bytes: Buffer.from(SCENARIO) }, files);
  expect(scenario.book).toMatchObject({
    members: [
      { id: '007', baseFund: 1_250_000_30n },
      { id: 'Bé', baseFund: 300_000_000_00n },
    ],
    accounts: [
      { id: '042', member: '007', class: 'house' },
      { id: 'Client', member: 'Bé', class: 'futures-customer' },
    ],
    contracts: [{ id: 'CLK0', price: '28.34' }],
    holdings: [{ quantities: [40_000, -40_000] }],
  });
  expect(scenario.cycles).toMatchObject([{ date: '2020-04-06', prices: { CLK0: '26.08' } }]);
});
