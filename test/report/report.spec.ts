import { readFileSync } from 'node:fs';
import { visibleTo } from '@clearfall/contracts';
import { explainParty, serialiseReport, summarise, VERSION } from '@clearfall/report';
import { describe, expect, it } from 'vitest';
import { oneDefault, reportOfText, runFile } from './fixtures/reports';

const MARCH = 'examples/march-2020/scenario.yaml';

it("carries the package's version", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

describe('the report', () => {
  it('sets what each layer gave against what it had', async () => {
    const { layers, outcome } = await reportOfText(oneDefault());
    const limited = layers.filter(({ available }) => available);
    expect(limited.map(({ layer, used, available }) => [layer, used, available])).toEqual([
      ['defaulter-collateral', '700000000.00', '700000000.00'],
      ['cme-contribution', '100000000.00', '100000000.00'],
      ['guaranty-fund', '250000000.00', '500000000.00'],
      ['assessment', '0.00', '1375000000.00'],
    ]);
    expect(outcome.sentence).toBe(
      'A defaulted on 3 Mar 2025, and the $350m lost beyond its own collateral reached the guaranty fund.',
    );
  });

  it('does not call a fund exhausted because a later default took the rest', async () => {
    const { layers } = (await runFile('examples/two-defaults.yaml')).report;
    const fund = layers.filter(({ layer }) => layer === 'guaranty-fund');
    expect(fund.map(({ available }) => available)).toEqual(['500000000.00', '400000000.00']);
  });

  it('names overrides and switches', async () => {
    const changes = {
      overrides: { baseContribution: '7m' },
      readings: { repayHaircutsFirst: true },
    };
    const report = await reportOfText(JSON.stringify({ ...JSON.parse(oneDefault()), ...changes }));
    expect(report.rules).toEqual({
      rulebook: '2025-03-03',
      overrides: [{ name: 'baseContribution', value: '7000000.00', inForce: '100000000.00' }],
      switches: ['repayHaircutsFirst'],
    });
    expect(summarise(report)).toMatch(
      /Overridden: baseContribution.*\nSwitched on: repayHaircutsFirst/,
    );
  });

  it('says so when nobody defaults', async () => {
    const report = await reportOfText(
      '{ rulebook: 2025-03-03, members: [{ id: A }], accounts: [] }',
    );
    expect(summarise(report)).toContain('No member defaulted.');
  });
});

describe("the input's hash", () => {
  const inline = `
    members: [{ id: A, baseFund: 1m }, { id: B, baseFund: 2m }]
    accounts: [{ id: a, member: A }, { id: b, member: B, performanceBond: 5 }]
    contracts: [{ id: X, multiplier: 10, price: 1.5 }, { id: Y, multiplier: 1, price: 2 }]
    positions: [{ account: a, contract: X, quantity: 3 }, { account: b, contract: X, quantity: -3 }]
    cycles: [{ date: 2025-03-03, prices: { X: 1.25, Y: 3 } }]`;

  it('ignores the order of rows and keys, spelling and the format of files', async () => {
    const respelt = await reportOfText(
      `{ "cycles": [{ "prices": { "Y": "3.0", "X": 1.250 }, "date": "2025-03-03" }],
         "members": "m.csv", "accounts": "a.csv", "contracts": "c.csv", "positions": "p.csv" }`,
      {
        'm.csv': 'baseFund,id\n"2,000,000",B\n1000000.00,A\n',
        'a.csv': 'id,member,class,performanceBond\nb,B,house,5\na,A,house,0\n',
        'c.csv': 'id,multiplier,price\nY,1.0,2.00\nX,10,1.50\n',
        'p.csv': 'account,contract,quantity\nb,X,-3\na,X,1\na,X,2\n',
      },
    );
    expect(respelt.input?.hash).toBe((await reportOfText(inline)).input?.hash);
  });

  it.each([
    ['baseFund: 2m', 'baseFund: 2000000.01'],
    ['performanceBond: 5', 'performanceBond: 6'],
    [
      '3 }, { account: b, contract: X, quantity: -3',
      '4 }, { account: b, contract: X, quantity: -4',
    ],
    ['X: 1.25', 'X: 1.26'],
    ['cycles:', 'overrides: { haircutDays: 2 }\n    cycles:'],
  ])('changes when %s does', async (before, after) => {
    const changed = await reportOfText(inline.replace(before, after));
    expect(changed.input?.hash).not.toBe((await reportOfText(inline)).input?.hash);
  });
});

describe("a member's view", () => {
  it.each([MARCH, 'examples/april-2020/scenario.yaml', 'examples/irs-default.yaml'])(
    'of %s names no other survivor, and no account of another member',
    async (path) => {
      const { scenario, report } = await runFile(path);
      const { members, accounts } = scenario.book;
      const defaulters = report.defaults.map(({ member }) => member);
      const seen = serialiseReport(visibleTo('EREWHON', report)!);
      const others = [
        ...members.filter(({ id }) => id !== 'EREWHON' && !defaulters.includes(id)),
        ...accounts.filter(({ member }) => member !== 'EREWHON'),
      ];
      expect(others.map(({ id }) => id).filter((id) => seen.includes(id))).toEqual([]);
      expect(seen).toContain('"party":"EREWHON"');
    },
  );

  it("holds none of the bids, nor the defaulter's positions or collateral", async () => {
    const { report } = await runFile(MARCH);
    const seen = serialiseReport(visibleTo('EREWHON', report)!);
    const collateral = report.layers.find(({ layer }) => layer === 'defaulter-collateral')!.used;
    for (const secret of [
      '3,400,000,000',
      '3400000000',
      '450,000 ',
      collateral,
      report.input!.hash,
    ]) {
      expect(serialiseReport(report)).toContain(secret);
      expect(seen).not.toContain(secret);
    }
  });
});

describe('text for a terminal', () => {
  it("spells out what a terminal would act on in users' text", async () => {
    const report = await reportOfText(oneDefault({ defaulter: 'DEFAULTER', survivor: 'SURVIVOR' }));
    const hostile = JSON.stringify('X\u001b[2J\u009b\u202e\r').slice(1, -1);
    const marked = JSON.parse(
      serialiseReport(report).replace(/DEFAULTER|SURVIVOR|One default/g, (word) => word + hostile),
    );
    for (const text of [summarise(marked), explainParty(marked, marked.members[2].member)]) {
      expect(text).toContain('X\\u001b[2J');
      expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  });

  it.each([80, 100])('fits %i columns', async (width) => {
    const { report } = await runFile('examples/two-defaults.yaml');
    const lines = (summarise(report, { width }) + explainParty(report, 'LAPUTA', { width })).split(
      '\n',
    );
    expect(lines.filter((line) => line.length > width)).toEqual([]);
  });

  it("explains a member with its accounts, and an account without its member's charges", async () => {
    const { report } = await runFile('examples/bankruptcy.yaml');
    const [member, account] = ['BROBDINGNAG', 'BROBDINGNAG-c1'].map((id) =>
      explainParty(report, id),
    );
    // 430m is cut from collects of 110, 60 and 50 parts.
    expect(account).toContain('BROBDINGNAG-c1 paid $117,272,727.27.');
    expect(member).toContain('$117,272,727.27  Gains haircuts, BROBDINGNAG-c1');
    expect(member).toContain('$120,000,000.00  Guaranty fund');
    expect(member).toContain('Base deposits are drawn pro rata');
    expect(account).not.toContain('Guaranty fund');
  });
});
