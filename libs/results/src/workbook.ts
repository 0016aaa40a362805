import type { Report } from '@clearfall/contracts';
import { Zip, ZipDeflate } from 'fflate';
import { aboutTable } from './about';
import { MAIN, rangeOf, sheetPieces, STYLES, XML } from './sheet';
import { RESULT_TABLES, TABLES } from './tables';

/** Excel's limit, less the header. A longer table goes on in further sheets. */
const ROWS_PER_SHEET = 1_048_575;
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

type Part = [path: string, pieces: Iterable<string>];

interface Sheet {
  title: string;
  range: string;
  pieces: Iterable<string>;
}

function sheetsOf(report: Report, rowsPerSheet: number): Sheet[] {
  const tables = [...RESULT_TABLES.map((name) => TABLES[name](report)), aboutTable(report)];
  return tables.flatMap((table) => {
    const count = Math.max(1, Math.ceil(table.length / rowsPerSheet));
    return Array.from({ length: count }, (_, index) => {
      const start = index * rowsPerSheet;
      const end = Math.min(table.length, start + rowsPerSheet);
      return {
        title: index === 0 ? table.title : `${table.title} ${index + 1}`,
        range: rangeOf(table, end - start),
        pieces: sheetPieces(table, start, end),
      };
    });
  });
}

function relationships(targets: [type: string, target: string][]): string[] {
  const links = targets.map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return [`${XML}<Relationships xmlns="${PACKAGE}/relationships">`, ...links, '</Relationships>'];
}

function contentTypes(parts: [type: string, path: string][]): string[] {
  return [
    `${XML}<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...parts.map(
      ([type, path]) =>
        `<Override PartName="/xl/${path}" ContentType="${SPREADSHEET}.${type}+xml"/>`,
    ),
    '</Types>',
  ];
}

/** Without it LibreOffice shows no filter, and some releases of Excel crash on sorting. */
function filterName({ title, range }: Sheet, index: number): string {
  return `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">'${title}'!${range}</definedName>`;
}

function partsOf(sheets: Sheet[]): Part[] {
  const pathOf = (index: number): string => `worksheets/sheet${index + 1}.xml`;
  const contents: [string, string][] = [
    ...sheets.map((_, i): [string, string] => ['worksheet', pathOf(i)]),
    ['styles', 'styles.xml'],
  ];
  const workbook = [
    `${XML}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">`,
    '<bookViews><workbookView/></bookViews><sheets>',
    ...sheets.map(
      ({ title }, i) => `<sheet name="${title}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
    ),
    '</sheets><definedNames>',
    ...sheets.map(filterName),
    '</definedNames></workbook>',
  ];
  return [
    ['[Content_Types].xml', contentTypes([['sheet.main', 'workbook.xml'], ...contents])],
    ['_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']])],
    ['xl/workbook.xml', workbook],
    ['xl/_rels/workbook.xml.rels', relationships(contents)],
    ['xl/styles.xml', [STYLES]],
    ...sheets.map(({ pieces }, i): Part => [`xl/${pathOf(i)}`, pieces]),
  ];
}

/** A report's tables as an XLSX workbook, with a sheet for each. */
export function resultsWorkbook(report: Report, rowsPerSheet = ROWS_PER_SHEET): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, pieces] of partsOf(sheetsOf(report, rowsPerSheet))) {
    const file = new ZipDeflate(path, { level: 3 });
    // A zip holds local time, so this gives the same bytes in every time zone.
    file.mtime = new Date(2000, 0, 1, 12);
    zip.add(file);
    for (const piece of pieces) file.push(Buffer.from(piece));
    file.push(new Uint8Array(), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
