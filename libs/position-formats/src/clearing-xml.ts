import { quoted } from '@clearfall/input';
import { readXml, type TextContent, type XmlHandlers } from '@clearfall/tables';
import type { Collector } from './collector';
import { FixmlReader } from './fixml';
import { SpanReader } from './span';

export interface XmlFormatReader extends Required<XmlHandlers> {
  finish(): 'fixml' | 'span';
}

function readerFor(root: string, line: number, collector: Collector): XmlFormatReader {
  if (['FIXML', 'Batch', 'PosRpt', 'TrdCaptRpt'].includes(root)) return new FixmlReader(collector);
  if (['posFile', 'spanFile'].includes(root)) return new SpanReader(collector);
  return collector.problems.stop({
    line,
    cause: `is XML with the root ${quoted(root)}, which is neither FIXML nor a SPAN position file`,
    hint: 'if it is a table, save it as .xlsx or CSV',
  });
}

export async function readClearingXml(
  { file, chunks }: TextContent,
  collector: Collector,
): Promise<'fixml' | 'span'> {
  let reader: XmlFormatReader | undefined;
  let depth = 0;
  await readXml(file, chunks, {
    open(name, attributes, line) {
      if (depth++ === 0) {
        const next = readerFor(name, line, collector);
        if (next.constructor !== (reader ??= next).constructor) {
          collector.problems.stop({ line, cause: 'mixes FIXML and SPAN XML' });
        }
      }
      reader?.open(name, attributes, line);
    },
    close(name, text) {
      depth--;
      reader?.close(name, text);
    },
  });
  return reader?.finish() ?? collector.problems.stop({ cause: 'is XML with no elements' });
}
