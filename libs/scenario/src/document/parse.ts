import { BadInput, decodeText, tooLarge } from '@clearfall/input';
import { Cursor, type Where } from './cursor';
import { tapeOfJson } from './json';
import { DOCUMENT_LIMITS, DocumentFault, requireRoomFor } from './limits';
import { SourceText } from './source-text';
import { tapeOfYaml } from './yaml';

/** A scenario or a cycle, as it was saved or sent. `name` is what messages call it. */
export interface DocumentSource {
  name: string;
  bytes: Uint8Array;
}

export function parseDocument({ name, bytes }: DocumentSource): Cursor {
  if (bytes.length > DOCUMENT_LIMITS.bytes) throw tooLarge(name, DOCUMENT_LIMITS.bytes);
  // Some Windows tools end a file with Ctrl-Z.
  const end = bytes.at(-1) === 0x1a && bytes.at(-2) !== 0 ? -1 : undefined;
  return parseText(name, decode(name, bytes.subarray(0, end)));
}

/** Unlike a table, a scenario has no setting that could name its encoding. */
function decode(file: string, bytes: Uint8Array): string {
  try {
    return decodeText(file, bytes);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    throw new BadInput(
      error.problems.map(({ cause }) => ({ file, cause, hint: 'save it as UTF-8' })),
    );
  }
}

export function parseText(file: string, text: string, cell?: () => Where): Cursor {
  const source = new SourceText(file, text, cell);
  try {
    const tape = (/^\s*\{/.test(text) ? tapeOfJson(text) : undefined) ?? tapeOfYaml(text);
    const root = new Cursor(source, tape);
    // Rows of positions never become objects, and are weighed as they are read.
    requireRoomFor(root.size - (root.valueAt('positions')?.size ?? 0));
    return root;
  } catch (error) {
    if (!(error instanceof DocumentFault)) throw error;
    throw error.in(file, error.offset === undefined ? undefined : source.lineAt(error.offset));
  }
}
