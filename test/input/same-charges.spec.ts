import { runScenario } from '@clearfall/engine';
import { buildReport } from '@clearfall/report';
import { loadScenario, uploadedFiles } from '@clearfall/scenario';
import { expect, it } from 'vitest';
import type { Bytes } from './fixtures/files';
import { SAVED } from './fixtures/one-book';

const SCENARIO = `
overrides: { baseContribution: 7m }
members: [{ id: 007, baseFund: 10m }, { id: Bé, baseFund: 300m }, { id: C, baseFund: 100m }]
accounts:
  - { id: 007/00042/house, member: 007, performanceBond: 282m }
  - { id: Bé/1e5, member: Bé, class: futures-customer }
  - { id: C/9/house, member: C }
contracts:
  - { id: 'XCH:CL:202005', multiplier: 1000, price: 18.27 }
  - { id: 'XCH:26:202005', multiplier: 2000, price: "110'08" }
positions: book
cycles:
  - date: 2020-04-20
    prices: { 'XCH:CL:202005': 8.27, 'XCH:26:202005': "110'00" }
    events: [{ type: default, member: 007 }]
`;

async function chargesWith(book: Bytes): Promise<string[]> {
  const files = uploadedFiles(new Map([['book', Buffer.from(book)]]));
  const { scenario } = await loadScenario(
    { name: 'scenario.yaml', bytes: Buffer.from(SCENARIO) },
    files,
  );
  const { charges } = buildReport(scenario, runScenario(scenario).entries);
  return charges.map(({ layer, party, amount }) => `${layer} ${party} ${amount}`);
}

// Crude loses 40,000 × 1,000 × $10 = $400m, and the notes gain 2,000 × 2,000 × 0.25 = $1m.
it.each(Object.entries(SAVED))('charges the same for a book saved as %s', async (_, book) => {
  expect(await chargesWith(book)).toEqual([
    'defaulter-collateral 007 292000000.00',
    'cme-contribution CME 7000000.00',
    'guaranty-fund Bé 75000000.00',
    'guaranty-fund C 25000000.00',
  ]);
});
