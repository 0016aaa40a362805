import { BadInput, BadValue, LIMITS, type ReadSettings } from '@clearfall/input';
import type { TextContent } from './content';
import { withNumbersQuoted } from './exact-json';
import { type Batch, Batcher, type Grid, linesOf } from './grid';

function parseLine(text: string, decimalMark?: string): [string, unknown][] {
  const { exact, keys } = withNumbersQuoted(text, decimalMark);
  const notAnObject = (): BadValue =>
    new BadValue('is not a JSON object', 'JSON Lines has one whole object on each line');
  if (/^\s*\[/.test(text)) {
    throw new BadValue(
      'is a JSON array, not JSON Lines',
      'write one object on each line, with no brackets around them and no commas between',
    );
  }
  if (!text.trimStart().startsWith('{')) throw notAnObject();
  let entries: [string, unknown][];
  try {
    entries = Object.entries(JSON.parse(exact) as object);
  } catch {
    throw notAnObject();
  }
  if (entries.length < keys) throw new BadValue('has the same key twice');
  return entries;
}

function cellOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(cellOf).join(', ');
  return value === null ? '' : JSON.stringify(value);
}

export function looksLikeJson(head: string): boolean {
  const start = head.replace(/^[ \t]*(?:#|\/\/|```).*/gm, '').trimStart();
  return /^(?:\{\s*["}]|\[\s*[{[])/.test(start);
}

export function jsonLinesGrid({ file, chunks }: TextContent, { decimalMark }: ReadSettings): Grid {
  const keys: string[] = [];
  const indexes = new Map<string, number>();

  function rowOf(text: string): string[] {
    const cells: string[] = [];
    for (const [key, value] of /^\s*(?:$|#|\/\/)/.test(text) ? [] : parseLine(text, decimalMark)) {
      const index = indexes.get(key) ?? keys.push(key) - 1;
      if (index >= LIMITS.jsonKeys) {
        throw new BadValue(`has more than the limit of ${LIMITS.jsonKeys} different keys`);
      }
      indexes.set(key, index);
      while (cells.length < index) cells.push('');
      cells[index] = cellOf(value);
    }
    return cells;
  }

  async function* batches(): AsyncGenerator<Batch> {
    const batcher = new Batcher(file);
    let line = 0;
    for await (const lines of linesOf(file, chunks)) {
      try {
        for (const text of lines) {
          line++;
          batcher.add(rowOf(text), line);
        }
      } catch (error) {
        throw error instanceof BadValue ? new BadInput([error.at({ file, line })]) : error;
      }
      yield batcher.take();
    }
  }

  return { keys, batches: batches() };
}
