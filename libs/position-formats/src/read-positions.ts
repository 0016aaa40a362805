import { foldName, type ReadSettings, type Source } from '@clearfall/input';
import { type Content, readTableContent, withContent } from '@clearfall/tables';
import { readClearingXml } from './clearing-xml';
import { Collector } from './collector';
import { CORE, coreRows } from './core-portfolio';
import { looksLikeFix, readFix } from './fix';
import { BY_CONTRACT, BY_PRODUCT, plainRows } from './plain-table';
import type { PositionFile, PositionFormat, PositionHandler } from './position-file';
import type { IsListed } from './totals-rows';
import { REGISTER, registerRows } from './trade-register';
import { refuseTrades, UnreadColumns } from './unread-columns';

async function readAnyTable(
  content: Content,
  settings: ReadSettings,
  collector: Collector,
  isListed: IsListed,
): Promise<PositionFormat> {
  let format: PositionFormat = 'table';
  let unread: UnreadColumns | undefined;
  const layouts = [REGISTER, ...BY_CONTRACT, CORE, ...BY_PRODUCT];
  const { notes } = await readTableContent(content, layouts, settings, (table) => {
    if (table.layout === REGISTER) {
      format = 'irs-trade-register';
      return registerRows(table, collector);
    }
    const stated = Object.keys(settings.columns ?? {}).map(foldName);
    if (!stated.includes('quantity')) refuseTrades(table);
    unread = new UnreadColumns(table, collector);
    if (table.layout !== CORE) return plainRows(table, collector, unread, isListed);
    format = 'core';
    return coreRows(table, collector, unread, isListed);
  });
  unread?.finish();
  collector.notes.push(...notes);
  return format;
}

async function readAnyFormat(
  content: Content,
  settings: ReadSettings,
  collector: Collector,
  isListed: IsListed,
): Promise<PositionFormat> {
  if (content.kind === 'text') {
    const isXml = /^\s*<[?!a-z]/i.test(content.head);
    if (isXml || looksLikeFix(content.head)) {
      const format = await (isXml ? readClearingXml : readFix)(content, collector);
      collector.notes.push(...content.notes);
      return format;
    }
  }
  return readAnyTable(content, settings, collector, isListed);
}

/**
 * Reads a position file or message of any format that we know, recognised by its content. It throws
 * `BadInput` with every problem met, and then what `onPosition` was given must be thrown away.
 */
export function readPositions(
  source: Source,
  settings: ReadSettings,
  onPosition: PositionHandler,
  isListed: IsListed = () => false,
): Promise<PositionFile> {
  const collector = new Collector(source.name, onPosition);
  return withContent(source, settings, async (content) =>
    collector.finish(await readAnyFormat(content, settings, collector, isListed)),
  );
}
