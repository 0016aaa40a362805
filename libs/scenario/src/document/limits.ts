import { BadInput, heapRoom, isHeapFull, MORE_MEMORY } from '@clearfall/input';
import { grouped } from '@clearfall/wording';

/** What a YAML or JSON scenario may hold. Tables in files of their own have larger limits. */
export const DOCUMENT_LIMITS = {
  bytes: 256 * 2 ** 20,
  /** Keys, values, lists and maps. A position written out takes seven. */
  values: 16_000_000,
  nesting: 32,
  /** What aliases may add to the document, once they are written out. */
  aliasedValues: 1_000_000,
  aliasedCharacters: 16_000_000,
  cycles: 10_000,
  /** Each time that one is named counts. */
  files: 2000,
} as const;

/** Text that is no document or is past a limit, with the offset at which it went wrong. */
export class DocumentFault extends Error {
  constructor(
    cause: string,
    readonly offset?: number,
    readonly hint?: string,
  ) {
    super(cause);
  }

  in(file: string, line?: number): BadInput {
    return new BadInput([{ file, line, cause: this.message, hint: this.hint }]);
  }
}

const MOVE_TABLES = 'positions take least room in a CSV file that the scenario names';

export function tooManyValues(): DocumentFault {
  const limit = grouped(DOCUMENT_LIMITS.values);
  return new DocumentFault(`holds more than the limit of ${limit} values`, undefined, MOVE_TABLES);
}

export function nestedTooDeep(offset: number | undefined): DocumentFault {
  return new DocumentFault(`is nested deeper than the limit of ${DOCUMENT_LIMITS.nesting}`, offset);
}

const BYTES_PER_VALUE = 200;

/** A row of a table, with its place and its entries in the indexes, weighs this many values. */
const VALUES_PER_ROW = 6;

export function requireRoomForRows(rows: number): void {
  if (rows % 4096 !== 0) return;
  requireRoomFor(rows * VALUES_PER_ROW);
  if (rows > 0 && isHeapFull()) throw outOfRoom();
}

/** Refuses, before trying, to hold more values as objects than the heap has room for. */
export function requireRoomFor(values: number): void {
  if (values > DOCUMENT_LIMITS.values) throw tooManyValues();
  if (values * BYTES_PER_VALUE >= heapRoom()) throw outOfRoom();
}

function outOfRoom(): DocumentFault {
  const hint = `${MORE_MEMORY}; ${MOVE_TABLES}`;
  return new DocumentFault('is too large for the memory that Node may use', undefined, hint);
}
