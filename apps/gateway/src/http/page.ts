/** Cuts rows that were asked for with `limit + 1` to a page, and says where the next begins. */
export function pageOf<Row extends { place: string }>(
  rows: Row[],
  limit: number,
): { rows: Row[]; next?: number } {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), next: last && Number(last.place) };
}

export interface PageWanted {
  limit: number;
  cursor?: number;
}
