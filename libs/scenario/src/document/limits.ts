import { getHeapStatistics } from 'node:v8';
import { grouped } from '@clearfall/input';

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
} as const;

/** Text that is no document, with the offset at which it went wrong. */
export class DocumentFault extends Error {
  constructor(
    cause: string,
    readonly offset?: number,
    readonly hint?: string,
  ) {
    super(cause);
  }
}

export const MOVE_TABLES = 'keep large tables in CSV files, and name them in the scenario';

export function tooManyValues(): DocumentFault {
  const limit = grouped(DOCUMENT_LIMITS.values);
  return new DocumentFault(`holds more than the limit of ${limit} values`, undefined, MOVE_TABLES);
}

export function nestedTooDeep(offset: number | undefined): DocumentFault {
  return new DocumentFault(`is nested deeper than the limit of ${DOCUMENT_LIMITS.nesting}`, offset);
}

const BYTES_PER_VALUE = 200;

/** Refuses, before trying, to hold more values as objects than the heap has room for. */
export function requireRoomFor(values: number): void {
  if (values > DOCUMENT_LIMITS.values) throw tooManyValues();
  if (values * BYTES_PER_VALUE < getHeapStatistics().total_available_size) return;
  throw new DocumentFault('is too large for the memory that Node may use', undefined, MOVE_TABLES);
}
