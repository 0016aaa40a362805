import { resultsCsv, resultsWorkbook } from '@clearfall/results';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { oneDefault, reportOfText, runFile } from './fixtures/reports';

async function withCharges(...changes: { party?: string; amount?: string }[]) {
  const report = await reportOfText(oneDefault());
  return { ...report, charges: changes.map((change) => ({ ...report.charges[0]!, ...change })) };
}

function rowsOf(csv: string): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;
}

function partsOf(workbook: Uint8Array): Record<string, string> {
  const parts = Object.entries(unzipSync(workbook)).map(([path, bytes]) => [
    path,
    strFromU8(bytes),
  ]);
  // The parser throws on XML that is not well formed.
  for (const [, xml] of parts) new SaxesParser().write(xml!).close();
  return Object.fromEntries(parts);
}

describe('CSV', () => {
  it("holds the report's rows, with amounts as their digits", async () => {
    const { report } = await runFile('examples/march-2020/scenario.yaml');
    expect(rowsOf(resultsCsv(report, 'charges'))).toMatchObject(
      report.charges.map(({ party, amount, arithmetic }) => ({ party, amount, arithmetic })),
    );
    expect(rowsOf(resultsCsv(report, 'tear-ups')).map(({ quantity }) => Number(quantity))).toEqual(
      report.tearUps.map(({ quantity }) => quantity),
    );
  });

  it('keeps text that begins like a formula as text, and a payback a number', async () => {
    const parties = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', ' =1'];
    const report = await withCharges(...parties.map((party) => ({ party, amount: '-5.00' })));
    expect(rowsOf(resultsCsv(report, 'charges'))).toMatchObject(
      parties.map((party) => ({ party: `'${party}`, amount: '-5.00' })),
    );
  });

  it('quotes whatever could split a cell', async () => {
    const csv = resultsCsv(
      await withCharges({ party: 'a;=1' }, { party: 'say "b",\nc' }),
      'charges',
    );
    expect(csv).toContain(',"a;=1",');
    expect(rowsOf(csv)[1]?.party).toBe('say "b",\nc');
  });
});

describe('a workbook', () => {
  it('holds amounts as exact numbers, dates as dates, and text as text', async () => {
    const report = await withCharges(
      { party: '=1+1', amount: '9999999999999.99' },
      { party: '007', amount: '10000000000000.01' },
      { party: '<&\u001b_x0041_' },
    );
    const sheet = partsOf(resultsWorkbook(report))['xl/worksheets/sheet1.xml'];
    expect(sheet).toContain('<c r="E2" s="2"><v>9999999999999.99</v></c>');
    expect(sheet).toContain('<c r="H2" s="4"><v>45719</v></c>');
    for (const text of ['=1+1', '007', '10000000000000.01', '&lt;&amp;_x001B__x005F_x0041_']) {
      expect(sheet).toContain(`t="inlineStr"><is><t xml:space="preserve">${text}</t>`);
    }
    expect(sheet).not.toContain('<f>');
  });

  it('goes on in another sheet when one is full', async () => {
    const report = await withCharges({ party: 'one' }, { party: 'two' }, { party: 'three' });
    const parts = partsOf(resultsWorkbook(report, 2));
    expect(parts['xl/workbook.xml']).toContain('name="Charges 2"');
    expect(parts['xl/worksheets/sheet1.xml']).not.toContain('>three<');
    expect(parts['xl/worksheets/sheet2.xml']).toContain('>three<');
  });

  it("names each sheet's filter, as Excel does", async () => {
    const parts = partsOf(resultsWorkbook(await withCharges({}, {}, {}), 2));
    expect(parts['xl/worksheets/sheet2.xml']).toContain('<autoFilter ref="A1:N2"/>');
    expect(parts['xl/workbook.xml']).toContain(
      `name="_xlnm._FilterDatabase" localSheetId="1" hidden="1">'Charges 2'!$A$1:$N$2<`,
    );
  });

  it('cuts a text to the 32,767 characters that a cell holds', async () => {
    const parts = partsOf(resultsWorkbook(await withCharges({ party: 'x'.repeat(40_000) })));
    expect(parts['xl/worksheets/sheet1.xml']).toContain(`>${'x'.repeat(32_766)}…<`);
  });

  it('says what was run, and on what assumptions', async () => {
    const report = await withCharges({ party: 'one' });
    const input = { ...report.input!, notes: ['Synthetic: made up'] };
    const parts = partsOf(resultsWorkbook({ ...report, input }));
    expect(parts['xl/workbook.xml']).toContain('name="About" sheetId="6"');
    for (const text of [
      'Synthetic: made up',
      input.hash,
      'Rules in force on',
      'rounding (802.B)',
    ]) {
      expect(parts['xl/worksheets/sheet6.xml']).toContain(text);
    }
  });
});
