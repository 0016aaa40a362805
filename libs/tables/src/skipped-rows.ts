const TOTALS =
  /^(?:(?:grand|sub|net)[- ]?)?(?:totals?|sum|summe|gesamt)(?: (?:for|of) .*| ?[:(].*)?$|. (?:sub)?total:?$/i;

export function isTotalsLabel(cell: string): boolean {
  return cell.length < 200 && TOTALS.test(cell.trim());
}

const COMMENT = /^(?:#(?: |#|$)|[-=_*`]{3}|\p{Cc}$)/u;
const PROSE = /\S \S+ \S|: |^\(?\d+ (?:rows?|records?)/i;
/** A record written with another separator, or with spaces. */
const STRAY_RECORD = /[;\t|]|^[^:]*[ ,]-?\d+$/;

/**
 * What a row is if it lacks a required cell and is no record. A row with every required cell is
 * left to its reader, for a firm may be called Total.
 */
export function kindOfIncompleteRow(
  cells: readonly string[],
): 'totals' | 'comment' | 'footnote' | undefined {
  const filled = cells.map((cell) => cell.trim()).filter((cell) => cell !== '');
  if (isTotalsLabel(filled.find((cell) => /\p{L}/u.test(cell)) ?? '')) return 'totals';
  const [first = '', ...others] = filled;
  if (others.length > 0) return undefined;
  if (COMMENT.test(first)) return 'comment';
  return PROSE.test(first) && !STRAY_RECORD.test(first) ? 'footnote' : undefined;
}

/** Files joined end to end, and reports printed in pages, repeat their header. */
export function repeatsHeader(cells: string[], header: string[]): boolean {
  return header.length > 1 && header.every((name, index) => name === (cells[index] ?? '').trim());
}
