import { BadInput, decodeText, tooLarge } from '@clearfall/input';
import { Cursor, SourceText, type Where } from './cursor';
import { tapeOfJson } from './json';
import { DOCUMENT_LIMITS, DocumentFault, requireRoomFor } from './limits';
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
  return parseText(name, decodeText(name, bytes.subarray(0, end)));
}

export function parseText(file: string, text: string, cell?: () => Where): Cursor {
  const source = new SourceText(file, text, cell);
  try {
    const tape = (/^\s*\{/.test(text) ? tapeOfJson(text) : undefined) ?? tapeOfYaml(text);
    const root = new Cursor(source, tape);
    // Positions never become objects. All else does.
    requireRoomFor(root.size - root.sizeOf('positions'));
    return root;
  } catch (error) {
    if (!(error instanceof DocumentFault)) throw error;
    const line = error.offset === undefined ? undefined : source.lineAt(error.offset);
    throw new BadInput([{ file, line, cause: error.message, hint: error.hint }]);
  }
}
