import { posix } from 'node:path';
import { BadInput, LIMITS, pastLimit, Quota } from '@clearfall/input';
import { readXml, type XmlHandlers } from '../xml';
import { Archive } from './archive';
import { type NumberStyle, styleOf } from './number-styles';
import { EPOCHS } from './show-number';

const MOST_INDEX_ELEMENTS = 1_000_000;

export interface Sheet {
  name: string;
  path: string;
  hidden: boolean;
}

/** What the sheets of an Office Open XML workbook (ECMA-376) share. */
export interface Workbook {
  archive: Archive;
  sheets: Sheet[];
  strings: string[];
  /** By a cell's style index. */
  styles: NumberStyle[];
  /** The date of day 0. */
  epoch: string;
  /** Its writer asks for every formula to be calculated when it is opened. */
  awaitsCalculation: boolean;
}

interface Relation {
  type: string;
  path: string;
}

export const isTrue = (flag?: string): boolean => flag === '1' || flag === 'true';

function readIndexPart(archive: Archive, path: string, handlers: XmlHandlers): Promise<void> {
  const quota = new Quota(archive.file, 'styles or names', MOST_INDEX_ELEMENTS, 100);
  return readXml(archive.file, archive.text(path), {
    ...handlers,
    open(name, attributes, line) {
      quota.take(undefined, Object.values(attributes));
      handlers.open(name, attributes, line);
    },
  });
}

async function relationsOf(archive: Archive, part: string): Promise<Map<string, Relation>> {
  const folder = posix.dirname(part);
  const path = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations = new Map<string, Relation>();
  if (!archive.has(path)) return relations;
  await readIndexPart(archive, path, {
    open(_, { Id, Type = '', Target }) {
      if (Id === undefined || Target === undefined) return;
      const path = posix.resolve('/', folder, Target).slice(1);
      relations.set(Id, { type: posix.basename(Type), path });
    },
  });
  return relations;
}

function pathOfType(relations: Map<string, Relation>, wanted: string): string | undefined {
  return [...relations.values()].find(({ type }) => type === wanted)?.path;
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const quota = new Quota(archive.file, 'different texts', LIMITS.workbookStrings, 150);
  let [runs, phonetic] = ['', false];
  await readXml(archive.file, archive.text(path), {
    open(name) {
      if (name === 'rPh') phonetic = true;
    },
    close(name, text) {
      if (name === 'rPh') phonetic = false;
      if (name === 't' && !phonetic) runs += text;
      if (runs.length > LIMITS.workbookCellCharacters) {
        throw pastLimit(
          archive.file,
          undefined,
          LIMITS.workbookCellCharacters,
          'characters in a cell',
        );
      }
      if (name !== 'si') return;
      quota.take(undefined, [runs]);
      strings.push(unescaped(runs));
      runs = '';
    },
  });
  return strings;
}

async function readStyles(archive: Archive, path: string): Promise<NumberStyle[]> {
  const codes = new Map<string, string>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  await readIndexPart(archive, path, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      // Excel allows a format 255 characters.
      if (name === 'numFmt') codes.set(numFmtId, formatCode.slice(0, 255));
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles)
        styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

export async function openWorkbook(file: string, bytes: Buffer): Promise<Workbook> {
  const archive = await Archive.open(file, bytes);
  const main = pathOfType(await relationsOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!archive.has(main) || !/workbook[^/]*\.xml$/i.test(main)) {
    const cause = 'is a zip archive, but not an .xlsx workbook';
    throw new BadInput([{ file, cause, hint: 'unpack it, or save the table as .xlsx or CSV' }]);
  }
  const relations = await relationsOf(archive, main);
  const sheets: Sheet[] = [];
  let [epoch, awaitsCalculation] = [EPOCHS.from1900, false];
  await readIndexPart(archive, main, {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904, fullCalcOnLoad } = attributes;
      if (element === 'workbookPr' && isTrue(date1904)) epoch = EPOCHS.from1904;
      if (element === 'calcPr') awaitsCalculation = isTrue(fullCalcOnLoad);
      const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      const relation = relations.get(id);
      if (element === 'sheet' && relation?.type === 'worksheet') {
        sheets.push({ name, path: relation.path, hidden: state !== 'visible' });
      }
    },
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map((type) => pathOfType(relations, type));
  return {
    archive,
    sheets,
    epoch,
    awaitsCalculation,
    strings: strings && archive.has(strings) ? await readStrings(archive, strings) : [],
    styles: styles && archive.has(styles) ? await readStyles(archive, styles) : [],
  };
}
