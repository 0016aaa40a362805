import { BadInput, LIMITS, pastLimit, type ReadSettings } from '@clearfall/input';
import Papa from 'papaparse';
import type { TextContent } from './content';
import { type Batch, Batcher, type Grid, withPlainLineEnds } from './grid';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' };
const EXCEL_SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r|\n|$)/i;
const QUOTE_HINT = 'a cell that opens with a quote must close with one, and doubles any inside';

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // The core parser, because it alone can leave an unfinished row for the next chunk.
  return new Papa.Parser({ delimiter, newline: '\n', preview }).parse(text, 0, preview === 0);
}

function lineBreaksIn(cells: string[]): number {
  let count = 0;
  for (const cell of cells) if (cell.includes('\n')) count += cell.split('\n').length - 1;
  return count;
}

async function* batchesOf({ file, chunks }: TextContent, separator: string): AsyncGenerator<Batch> {
  const batcher = new Batcher(file);
  const badQuote = (line: number): BadInput =>
    new BadInput([
      { file, line, cause: 'a quote is not closed where its cell ends', hint: QUOTE_HINT },
    ]);
  let [unfinished, line] = ['', 1];
  for await (const chunk of withPlainLineEnds(chunks)) {
    const text = unfinished + chunk;
    const { data, errors, meta } = parse(text, separator);
    const [hasQuotes, firstBadRow] = [text.includes('"'), errors[0]?.row];
    for (let index = 0; index < data.length; index++) {
      if (index === firstBadRow) throw badQuote(line);
      const cells = data[index] ?? [];
      batcher.add(cells, line);
      line += hasQuotes ? 1 + lineBreaksIn(cells) : 1;
    }
    yield batcher.take();
    unfinished = text.slice(meta.cursor);
    if (unfinished.length > LIMITS.recordCharacters) {
      if (unfinished.includes('\n')) throw badQuote(line);
      throw pastLimit(file, line, LIMITS.recordCharacters, 'characters in a row');
    }
  }
  if (unfinished !== '') throw badQuote(line);
}

/** CSV and its kin. Unless stated, the separator is the one that `score` finds a header with. */
export function delimitedGrid(
  content: TextContent,
  settings: ReadSettings,
  score: (rows: string[][]) => number,
): Grid {
  let separator = settings.separator
    ? SEPARATORS[settings.separator]
    : EXCEL_SEPARATOR_LINE.exec(content.head)?.[1];
  if (separator === undefined) {
    const head = content.head.replace(/\r\n?/g, '\n').replace(/\n+/g, '\n');
    const used = Object.values(SEPARATORS).filter((candidate) => head.includes(candidate));
    const scores = used.map((candidate) =>
      used.length === 1 ? 0 : score(parse(head, candidate, LIMITS.headerRows).data),
    );
    separator = used[scores.indexOf(Math.max(...scores))] ?? ',';
  }
  return { separator, batches: batchesOf(content, separator) };
}
