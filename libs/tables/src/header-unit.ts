const UNIT =
  /(?:[\s([_,]+(?:in )?(?:usd|us\$|\$)?|\$)[\s_]*['’]?(k|000s?|thousands?|m[mn]?|millions?|bn|billions?)(?:[ _]?(?:of )?(?:usd|dollars|\$))?[)\]]?$/i;
const LONGEST_TAIL = 40;

/** `Fund ($m)` is the header `Fund`, whose amounts each lack the suffix `m`. */
export function splitUnit(header: string): [name: string, suffix?: 'k' | 'm' | 'bn'] {
  const [tail, unit] = UNIT.exec(header.slice(-LONGEST_TAIL)) ?? [];
  if (tail === undefined || unit === undefined) return [header];
  const name = header.slice(0, -tail.length);
  // `Fund (EUR m)` is in another currency, and `Fund (000,000)` in a unit that we don't know.
  if (/[([]|\p{Sc}/u.test(name)) return [header];
  return [name, /^m/i.test(unit) ? 'm' : /^b/i.test(unit) ? 'bn' : 'k'];
}
