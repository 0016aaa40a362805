const TOTALS =
  /^(?:(?:grand|sub|net)[- ]?)?(?:totals?|sum|summe|gesamt)(?: (?:for|of) .*| ?[:(].*)?$|. (?:sub)?total:?$/i;

export function isTotalsLabel(cell: string): boolean {
  return cell.length < 200 && TOTALS.test(cell.trim());
}

/**
 * What a row is if it lacks a required cell and is no record: a totals row, or a line of prose such
 * as a footnote. A row with every required cell is always a record, for a firm may be called Total.
 */
export function kindOfIncompleteRow(cells: readonly string[]): 'totals' | 'prose' | undefined {
  const [first = '', ...others] = cells.map((cell) => cell.trim()).filter((cell) => cell !== '');
  if (isTotalsLabel(first)) return 'totals';
  return others.length === 0 && /^#|^[-=_*]{3}|\S \S+ \S|: |^\(?\d+ (?:rows?|records?)/i.test(first)
    ? 'prose'
    : undefined;
}

/** Files joined end to end, and reports printed in pages, repeat their header. */
export function repeatsHeader(cells: string[], header: string[]): boolean {
  return header.length > 1 && header.every((name, index) => name === (cells[index] ?? '').trim());
}
