import { parseAmount, sourceOfBytes } from '@clearfall/input';
import { type Layout, readRecords, type Records } from '@clearfall/tables';
import { describe, expect, it } from 'vitest';
import { type Bytes, type Cell, positionsIn, refusalOf, styled, workbook } from './fixtures/files';

const LAYOUT: Layout = {
  name: 'members',
  columns: [
    { name: 'id', required: true, text: true },
    { name: 'fund', inUnits: true },
  ],
};

function read(bytes: Bytes): Promise<Records> {
  return readRecords(sourceOfBytes('f', bytes), LAYOUT);
}

async function textOf(
  cell: Cell,
  parts: Record<string, string> = {},
  header = 'fund',
): Promise<string | undefined> {
  const rows = [
    ['id', header],
    ['A', cell],
  ];
  return (await read(workbook({ S: rows }, parts))).records[0]?.values['fund'];
}

/** The styles of a workbook with one format, given by its code or its built-in id. */
function stylesOf(format: string | number): Record<string, string> {
  const [id, own] =
    typeof format === 'number'
      ? [format, '']
      : [164, `<numFmt numFmtId="164" formatCode="${format.replaceAll('"', '&quot;')}"/>`];
  return {
    'xl/styles.xml': `<styleSheet><numFmts>${own}</numFmts><cellXfs><xf numFmtId="${id}"/></cellXfs></styleSheet>`,
  };
}

describe("a number's format", () => {
  it.each([
    ['0.00"%"', '2.75', '2.75%'],
    ['0.00\\%', '2.75', '2.75%'],
    [68, '0.0275', '2.75%'],
    ['"$"#,##0.0"m";\\("$"#,##0.0"m"\\)', '-1.25', '-1.25m'],
    ['0\\ "bn"_)', '2', '2bn'],
    ['#,##0,', '1250000.01', '1250.00001k'],
    ['0.0,,"MM"', '1250000', '1.25m'],
    ['#,##0,"M"', '1250000', '#FORMAT WITH TWO UNITS'],
    ['[>999999]0.0,,"m";0', '500', '500'],
    ['#,##0.00 USD', '1250', '1250'],
    ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', '12.5', '12.5'],
    ['0" days"', '30', '30'],
    ['0.00E+00', '1250', '1250'],
    ['General', '1250', '1250'],
    ['[$-409]000;@', '7', '007'],
    ['000\\-000', '4007', '004-007'],
    ["0\\'00", '11311', "113'11"],
    ["0\\'000", '12250', '12250'],
    ['mmmm', '43941', '2020-04-20'],
    [34, '43941', '2020-04-20'],
    [71, '43941', '2020-04-20'],
    ['yyyy-mm-dd hh:mm:ss.000', '43940.9999999999', '2020-04-20'],
    [20, '0.60416666666666663', '14:30:00'],
    [14, '59', '1900-02-28'],
    [14, '60', '1900-02-29'],
    [14, '61', '1900-03-01'],
  ])('%s shows %s as %s', async (format, stored, shown) => {
    expect(await textOf(styled(stored, 0), stylesOf(format))).toBe(shown);
  });

  it('is not scaled again by a header that states its unit', async () => {
    const text = await textOf(styled(125_000_000, 0), stylesOf('0.0,,'), 'Fund ($m)');
    expect(parseAmount(text ?? '')).toBe(125_000_000_00n);
  });
});

describe('a cell', () => {
  it.each([
    ['<c t="b"><v>true</v></c>', 'true'],
    ['<c t="d"><v>2020-04-20T00:00:00</v></c>', '2020-04-20'],
    ['<c t="inlineStr"><v>12</v><is><t>12</t></is></c>', '12'],
    ['<c t="e"/>', '#VALUE!'],
    ['<c t="str"><f>A1</f></c>', '#FORMULA NOT CALCULATED'],
    ['<c t="str"><f>""</f><v/></c>', undefined],
    ['<c><f>1-1</f><v>0</v></c>', '0'],
  ])('%s is %s', async (xml, text) => expect(await textOf({ xml })).toBe(text));

  it('is not the 0 that a library saves for a formula that it leaves to Excel', async () => {
    const parts = {
      'xl/workbook.xml':
        '<workbook><sheets><sheet name="S" r:id="sheet0"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>',
    };
    const cells = [{ xml: '<c><f>1+1</f><v>0</v></c>' }, { xml: '<c><f>1+1</f><v>2</v></c>' }, 0];
    expect(await Promise.all(cells.map((cell) => textOf(cell, parts)))).toEqual([
      '#FORMULA NOT CALCULATED',
      '2',
      '0',
    ]);
  });
});

describe('an id', () => {
  it.each(['#N/A', '#REF!', '#NAME?', '#DIV/0!', '#BEZUG!', '#####', '1.23457E+11', '1E+12'])(
    'is not %s, under which different accounts would be netted',
    async (id) => {
      expect(await refusalOf(positionsIn(`account,contract,qty\n${id},X,1`))).toMatch(
        /^f:2: column "account": .*spreadsheet/,
      );
    },
  );

  it('is not a formula without its result', async () => {
    const bytes = workbook({ S: [['id'], [{ xml: '<c><f>B1</f></c>' }]] });
    expect(await refusalOf(read(bytes))).toMatch(/f:2: .*NOT CALCULATED/);
  });

  it('may look a little like either', async () => {
    const { rows } = await positionsIn('account,contract,qty\n#12,1E5,1');
    expect(rows).toEqual(['#12 1E5 1']);
  });
});

describe('merged cells', () => {
  function merged(range: string): Uint8Array {
    const rows = [['Title'], ['id', 'fund', 'remark'], ['A', '5', 'x'], ['B'], ['Source: us']];
    const cell = (text: string): string => `<c t="str"><v>${text}</v></c>`;
    const data = rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
    const sheet = `<worksheet><sheetData>${data}</sheetData><mergeCells><mergeCell ref="${range}"/></mergeCells></worksheet>`;
    return workbook({ S: [] }, { 'xl/sheet0.xml': sheet });
  }

  it('are refused where one value stands for several records', async () => {
    expect(await refusalOf(read(merged('B3:B4')))).toMatch(/f:3: the cells B3:B4 are merged/);
  });

  it.each(['A1:C1', 'B1:B2', 'C3:C4', 'A5:C8'])('do no harm at %s', async (range) => {
    expect((await read(merged(range))).records).toHaveLength(2);
  });
});
