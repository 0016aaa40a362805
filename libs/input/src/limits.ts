import { grouped } from '@clearfall/wording';

const MIB = 1024 * 1024;

/** Documented in docs/input-files.md. */
export const LIMITS = {
  /** Of one file, before or after unpacking. */
  fileBytes: 2048 * MIB,
  /** Past this many unpacked bytes, `packingRatio` applies. */
  freelyUnpackedBytes: 256 * MIB,
  packingRatio: 100,
  /** A workbook's index is at its end, so it is held whole, as are its shared strings. */
  workbookBytes: 128 * MIB,
  /** Excel's own limit, with room for escapes. */
  workbookCellCharacters: 65_536,
  workbookStrings: 4_000_000,
  /** Of one row, one FIX message, or one XML tag or text. */
  recordCharacters: MIB,
  rows: 30_000_000,
  /** Rows that are kept as records: those of any table but positions. */
  records: 2_000_000,
  prices: 2_000_000,
  emptyRowsInARow: 1_100_000,
  columns: 16_384,
  jsonKeys: 500,
  /** The header is among this many first rows that are not empty. */
  headerRows: 100,
  /** Different accounts and contracts in one position file. */
  ids: 2_000_000,
  idCharacters: 200,
  xmlDepth: 32,
  /** Of one report or portfolio entry. */
  xmlElements: 10_000,
  valueCharacters: 100,
  problems: 100,
} as const;

export function mebibytes(bytes: number): string {
  return `${grouped(bytes / MIB)} MiB`;
}
