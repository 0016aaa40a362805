import {
  parseAmount,
  parseDate,
  parsePrice,
  type ReadSettings,
  sourceOfBytes,
  sourceOfPath,
} from '@clearfall/input';
import { csvCell, type Layout, readRecords, type Records } from '@clearfall/tables';
import { describe, expect, it } from 'vitest';
import { type Bytes, positionsIn, refusalOf, STYLE, styled, workbook } from './fixtures/files';

const MEMBERS: Layout = {
  name: 'members',
  columns: [
    { name: 'id', synonyms: ['member', 'firm'], required: true, text: true },
    { name: 'baseFund' },
    { name: 'since' },
  ],
};

function read(bytes: Bytes, settings?: ReadSettings): Promise<Records> {
  return readRecords(sourceOfBytes('f', bytes), MEMBERS, settings);
}

async function values(bytes: Bytes, settings?: ReadSettings): Promise<Record<string, string>[]> {
  return (await read(bytes, settings)).records.map((record) => record.values);
}

async function funds(bytes: Bytes, settings?: ReadSettings): Promise<bigint[]> {
  const { records, table } = await read(bytes, settings);
  return records.map((record) => parseAmount(record.values['baseFund'] ?? '0', table.spelling));
}

describe('delimited text', () => {
  it('numbers lines as an editor does, across quoted breaks and chunks', async () => {
    const { records } = await read(
      `Title\r\n\r\nid,since\r\n${'A,"x\r\n""y"",z"\r\n'.repeat(20_000)}`,
    );
    expect(records).toHaveLength(20_000);
    expect(
      records.every(({ line, values }, i) => line === 4 + 2 * i && values['since'] === 'x\n"y",z'),
    ).toBe(true);
  });

  it('passes over a title that is a known word, and a repeated header', async () => {
    expect(await values('Member\nid,Base Fund ($)\nA,1\nid,Base Fund ($)\nB,2')).toEqual([
      { id: 'A', baseFund: '1' },
      { id: 'B', baseFund: '2' },
    ]);
  });

  it('does not take a column in millions for one in dollars', async () => {
    expect((await read('id,Base Fund ($m)\nA,1')).table.otherColumns).toEqual(['Base Fund ($m)']);
  });

  it('takes the headers that the columns setting names', async () => {
    expect(await values('id,Kürzel\n1,A', { columns: { id: 'kürzel' } })).toEqual([{ id: 'A' }]);
    expect(await refusalOf(read('id\nA', { columns: { di: 'id' } }))).toMatch(/names "di"/);
  });

  it('tells a totals row from a firm called Total', async () => {
    expect(await funds('id,baseFund\nTotal,1\nB,2\nTOTAL,3')).toEqual([100n, 200n]);
    const grouped = 'id,baseFund\nA,1\nB,2\nTotal,3\nTotal SE,9\nC,4\nSubtotal,13\nGrand total,16';
    expect(await funds(grouped)).toEqual([100n, 200n, 900n, 400n]);
    const remarked =
      '```\nid,baseFund\nA,1\n# left\nB,2\nTotal,3\nSource: the desk,\n(2 rows)\n```';
    expect(await funds(remarked)).toEqual([100n, 200n]);
    expect(await refusalOf(read('id,baseFund\nA,1\nTotal,7'))).toMatch(/f:3: .*not the sum/);
  });

  it('reads back the cells that it writes', async () => {
    const ids = ['=1+1', "'=x", '-7', '@a', 'a,"b"', "'plain"];
    expect(ids.map(csvCell).filter((cell) => /^"?[-=+@]/.test(cell))).toEqual([]);
    expect(await values(`id,since\n${ids.map(csvCell).join('\n')}`)).toEqual(
      ids.map((id) => ({ id })),
    );
  });

  it.each([
    ['id,baseFund\nA,1,000', /f:2: "000" is past the last/],
    ['id,baseFund,\nA,1,000', /f:2: "000" is past the last/],
    ['id,baseFund\nA,1\n"B,2\nC,3', /f:3: a quote is not closed/],
    ['id,baseFund\n"A"x,1\n"B",2', /f:2: a quote is not closed/],
    ['member,firm\nA,B', /"member" and "firm" could each be/],
    ['idd,baseFund\nA,1', /f:1: the header has no column "id".*"idd"/],
    ['\n \n', /is empty/],
    ['%PDF-1.7', /is a PDF/],
  ])('refuses %j', async (text, cause) => expect(await refusalOf(read(text))).toMatch(cause));

  it('drops no record as a remark, and reports every bad row', async () => {
    const text = 'account,contract,qty\nBig Fund LP,,\nA,X,1.5\nA,X,1\nBig Fund LP;X;5\n';
    expect((await refusalOf(positionsIn(text))).match(/^f:\d/gm)).toEqual(['f:2', 'f:3', 'f:5']);
  });

  it('says that a file is missing, or a folder', async () => {
    expect(await refusalOf(readRecords(sourceOfPath('no/such.csv'), MEMBERS))).toBe(
      'no/such.csv: no such file',
    );
    expect(await refusalOf(readRecords(sourceOfPath('.'), MEMBERS))).toMatch(/is a folder/);
  });
});

describe("a file's spelling", () => {
  it('is shown by any of its numbers, but not by its ids', async () => {
    expect(await funds('id;baseFund\n1.5;250.000\nB;0,50')).toEqual([25_000_000n, 50n]);
    expect(await funds('id;baseFund\nA;250,000\nB;0.50')).toEqual([25_000_000n, 50n]);
  });

  it('is asked for where nothing shows it, or one stray cell would decide', async () => {
    await expect(funds('id;baseFund\nA;250,000')).rejects.toThrow(/could be 250000 or 250/);
    await expect(funds('id,baseFund\nA,"250,000"\nB,"10,00"')).rejects.toThrow(/could be/);
    expect(await funds('id;baseFund\nA;250,000', { decimalMark: 'point' })).toEqual([25_000_000n]);
    const { table } = await read('id\tbaseFund\nA\t3,199');
    expect(() => parsePrice('3,199', table.spelling)).toThrow(/could be/);
  });

  it('takes the order of dates from one that shows it', async () => {
    const { table } = await read('id,since\nA,01/02/2024\nB,13/02/2024');
    expect(parseDate('01/02/2024', table.spelling)).toBe('2024-02-01');
  });
});

describe('JSON Lines', () => {
  it('keeps every digit, and finds a key that first comes late', async () => {
    const rows = await values(
      `${'{"id":1e5}\n'.repeat(20_000)}{"id":"a:1","baseFund":90071992547409.93,"since":null}`,
    );
    expect([rows[0], rows.at(-1)]).toEqual([
      { id: '1e5' },
      { id: 'a:1', baseFund: '90071992547409.93' },
    ]);
  });

  it.each([
    ['{"id":"A"}\n{"id":', /f:2: is not a JSON object/],
    ['{"id":"A","id":"B"}', /same key twice/],
    ['[{"id":"A"}]', /JSON array/],
  ])('refuses %j', async (text, cause) => expect(await refusalOf(read(text))).toMatch(cause));
});

describe('a workbook', () => {
  const header = ['id', 'baseFund', 'since'];

  it('gives cells as Excel shows them', async () => {
    const rich = {
      xml: '<c t="inlineStr"><is><r><t>A</t></r><r><t>_x0026_B</t></r><rPh><t>x</t></rPh></is></c>',
    };
    const rows = [
      header,
      [styled(42, STYLE.padded), styled('0.30000000000000004', 0), styled(43941.5, STYLE.date)],
      [rich, { xml: '<c r="C3" s="3"><f>1/2</f><v>2.21E-2</v></c>' }],
      ['C', { xml: '<c><f>A1</f></c>' }],
    ];
    expect(await values(workbook({ Sheet1: rows }))).toEqual([
      { id: '00042', baseFund: '0.3', since: '2020-04-20' },
      { id: 'A&B', since: '2.21%' },
      { id: 'C', baseFund: '#FORMULA NOT CALCULATED' },
    ]);
  });

  it('counts days from 1904 if it says so', async () => {
    const main =
      '<workbook><workbookPr date1904="1"/><sheets><sheet name="S" r:id="sheet0"/></sheets></workbook>';
    const bytes = workbook(
      { S: [header, ['A', 1, styled(42479, STYLE.date)]] },
      { 'xl/workbook.xml': main },
    );
    expect((await values(bytes))[0]?.['since']).toBe('2020-04-20');
  });

  it('is read at the sheet stated, or named for the table, and else asks', async () => {
    const sheets = { March: [header, ['A']], April: [header, ['B']] };
    expect(await refusalOf(read(workbook(sheets)))).toMatch(/set sheet to one of "March", "April"/);
    expect(await values(workbook(sheets), { sheet: 'april' })).toEqual([{ id: 'B' }]);
    expect(await values(workbook({ ...sheets, Members: [header, ['C']] }))).toEqual([{ id: 'C' }]);
  });

  it('is refused when cut short', async () => {
    expect(await refusalOf(read(workbook({ S: [header] }).subarray(0, -30)))).toMatch(
      /damaged or cut short/,
    );
  });
});
