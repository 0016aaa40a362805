import type { ReadSettings, Source } from '@clearfall/input';
import { sourceOfBytes } from '@clearfall/input';
import type { Cursor } from '../document/cursor';
import type { Draft } from '../draft';
import { NamedFile } from '../format/written';

/** A table is rows, files, or a list of both. */
export function partsOf(table: Cursor | undefined): Iterable<Cursor> {
  if (table?.form === 'list') return table.items();
  return table ? [table] : [];
}

export function isRow(part: Cursor): boolean {
  return part.form !== 'text' && part.sizeOf('file') === 0;
}

/** Text of several lines is no path, but the table itself. */
export function isPasted(part: Cursor): boolean {
  return part.form === 'text' && part.text.trim().includes('\n');
}

/** Hands over the file that a part names or holds, and says whether all of it could be read. */
export async function withTableFile(
  draft: Draft,
  part: Cursor,
  use: (file: Source, settings: ReadSettings) => Promise<void>,
): Promise<boolean> {
  if (isPasted(part)) {
    const { file, place } = part.where();
    const name = `${file} (the table under ${place})`;
    return draft.attempt(part, () => use(sourceOfBytes(name, part.text), {}));
  }
  const named =
    part.form === 'text' ? { file: part.text.trim() } : draft.reader.read(NamedFile, part);
  if (!named) return false;
  const { file, ...settings } = named;
  return draft.attempt(part, () => use(draft.files.open(file), settings));
}
