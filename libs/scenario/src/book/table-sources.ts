import { type ReadSettings, type Source, sourceOfBytes } from '@clearfall/input';
import type { Cursor } from '../document/cursor';
import type { Draft } from '../draft';
import { NamedFile } from '../format/written';
import type { TableName } from './directory';

/** A table is rows, a file, or a list of both. What is neither is reported and passed over. */
export function* partsOf(draft: Draft, name: TableName | 'positions'): Generator<Cursor> {
  for (const part of draft.part(name)?.itemsOrSelf() ?? []) {
    const byId = part.step === name && isRow(part) && part.entries().every((e) => e.form === 'map');
    if (part.form === 'text' || (part.form === 'map' && !byId)) yield part;
    else {
      const hint = 'write each row as "- { key: value, key: value }"';
      draft.findings.add(part, [], 'must be a list of rows, or the path of a file', hint);
      draft.markUnread(name);
    }
  }
}

export function isRow(part: Cursor): boolean {
  return part.form === 'map' && !part.valueAt('file');
}

/** Text of several lines is no path, but the table itself. */
export function isPasted(part: Cursor): boolean {
  return part.form === 'text' && part.text.trim().includes('\n');
}

/** Hands over the file that a part names or holds, and says whether it was read to its end. */
export async function withTableFile(
  draft: Draft,
  part: Cursor,
  use: (file: Source, settings: ReadSettings) => Promise<void>,
): Promise<boolean> {
  if (isPasted(part)) {
    const { file, line = 0 } = part.where();
    // Empty lines stand for those above it, so that its rows keep their line numbers.
    return draft.attempt(part, () => use(sourceOfBytes(file, '\n'.repeat(line) + part.text), {}));
  }
  const named =
    part.form === 'text' ? { file: part.text.trim() } : draft.reader.read(NamedFile, part);
  if (!named) return false;
  const { file, ...settings } = named;
  return draft.attempt(part, () => use(draft.open(file), settings));
}
