import { readdirSync, readFileSync } from 'node:fs';
import { audit } from '@clearfall/auditor';
import type { Happening, Layer, Report } from '@clearfall/contracts';
import { parseCents, sumOf } from '@clearfall/money';
import { expect, it } from 'vitest';
import { runFile } from '../report/fixtures/reports';

const examples = readdirSync('examples', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.replaceAll('\\', '/'));

const reportOf = async (file: string): Promise<Report> =>
  (await runFile(`examples/${file}`)).report;

function dollarsIn(report: Report, layer: Layer, where: { default?: string; party?: string } = {}) {
  const rows = report.charges.filter(
    (row) =>
      row.layer === layer &&
      row.default === (where.default ?? row.default) &&
      row.party === (where.party ?? row.party),
  );
  return Number(sumOf(rows, ({ amount }) => parseCents(amount))) / 100;
}

function told(report: Report, kind: Happening['kind']): string {
  const happenings = report.timeline.flatMap((cycle) => cycle.happenings);
  return happenings.flatMap((one) => (one.kind === kind ? one.text : [])).join('\n');
}

it.each(examples)('%s runs, passes the audit, and is listed', async (file) => {
  const { scenario, entries, rejection } = await runFile(`examples/${file}`);
  expect(rejection).toBeUndefined();
  expect(audit(scenario, entries)).toEqual([]);
  expect(readFileSync('examples/README.md', 'utf8')).toContain(file);
});

it.each(['march-2020', 'april-2020'])(
  "%s has CME's published fund, and customers",
  async (folder) => {
    const { members, accounts } = (await runFile(`examples/${folder}/scenario.yaml`)).scenario.book;
    expect(sumOf(members, ({ baseFund }) => baseFund)).toBe(3_330_501_971_00n);
    expect(members.length).toBeGreaterThanOrEqual(20);
    expect(accounts.some((account) => account.class === 'futures-customer')).toBe(true);
  },
);

it('March 2020 passes through all five services', async () => {
  const report = await reportOf('march-2020/scenario.yaml');
  // From 6 to 18 March: 450,000 × 27,500 + 380,000 × 20,910 + 120,000 × 19,350 − 200,000 × 3,671.88.
  expect(report.defaults[0]?.own?.netLoss).toBe('21908424000.00');
  expect(told(report, 'auction')).toContain('is refused');
  expect(told(report, 'porting')).toContain('LAPUTA takes over 2 customer accounts');
  // 275% of the survivors' 3,131,701,971.
  expect(dollarsIn(report, 'assessment')).toBe(8_612_180_420.25);
  expect(dollarsIn(report, 'voluntary-contribution')).toBe(75e6);
  expect(dollarsIn(report, 'gains-haircut')).toBeGreaterThan(0);
  expect(report.haircutWindows).toMatchObject([{ firstDay: '2020-03-16', lastDay: '2020-03-18' }]);
  expect(new Set(report.tearUps.map(({ contract }) => contract))).toEqual(
    new Set(['CL', 'ES', 'GC', 'ZN']),
  );
  expect([report.outcome.recovered, report.uncovered]).toEqual(['1200000000.00', '0.00']);
});

it('April 2020 stops in the fund', async () => {
  const report = await reportOf('april-2020/scenario.yaml');
  // 6,000 × 55,900 + 18m of premium − 45m of bonds − a deposit of 67.7m − CME's 100m.
  expect(dollarsIn(report, 'guaranty-fund')).toBe(140.7e6);
  expect(report.outcome.reached).toBe('guaranty-fund');
});

it('the first default shares 250m by deposits', async () => {
  const report = await reportOf('first-default.yaml');
  expect(
    ['LAPUTA', 'LILLIPUT'].map((party) => dollarsIn(report, 'guaranty-fund', { party })),
  ).toEqual([150e6, 100e6]);
});

it('the IRS default takes subordinated deposits whole and spares the winner', async () => {
  const { scenario, report } = await runFile('examples/irs-default.yaml');
  const { members } = scenario.book;
  expect(sumOf(members, ({ irsFund }) => irsFund)).toBe(2_148_719_621_00n);
  expect(sumOf(members, ({ irsMaxAssessment }) => irsMaxAssessment)).toBe(807_163_125_00n);
  // 75% × 300m × 600/800 × 800/1,000 × 30/40.
  expect(told(report, 'rank')).toContain("$101,250,000.00 of LAPUTA's deposit is seniorized");
  const drawn = ['RURITANIA', 'EREWHON', 'LAPUTA'].map((party) =>
    dollarsIn(report, 'guaranty-fund', { party }),
  );
  expect(drawn).toEqual([400e6, 150e6, 0]);
});

it('two defaults share one period and one CME contribution', async () => {
  const report = await reportOf('two-defaults.yaml');
  expect(report.coolingOffPeriods).toMatchObject([
    { lastDay: '2020-03-19', defaults: ['ATLANTIS', 'LEMURIA'] },
  ]);
  expect(dollarsIn(report, 'cme-contribution')).toBe(100e6);
  expect(dollarsIn(report, 'guaranty-fund', { default: 'LEMURIA' })).toBe(400e6);
});

it('the bankruptcy gives house and customers a value each', async () => {
  const { closeOutValues, tearUps } = await reportOf('bankruptcy.yaml');
  // 110,000 × 10,150 − half of the 430m cut + 385m of bonds; and −20,000 × 10,150 + 70m.
  expect(
    Object.fromEntries(closeOutValues.map(({ party, value }) => [party, value])),
  ).toMatchObject({
    'BROBDINGNAG/house': '1286500000.00',
    'LAPUTA/futures': '-133000000.00',
  });
  expect(tearUps).toHaveLength(5);
});
