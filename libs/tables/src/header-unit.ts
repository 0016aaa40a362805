const UNIT =
  /(?:[\s([_,]+(?:in )?(?:usd|us\$|\$)?|\$)[\s_]*['’]?(k|000s?|thousands?|m[mn]?|millions?|bn|billions?)(?:[ _]?(?:of )?(?:usd|dollars|\$))?[)\]]?$/i;
const LONGEST_TAIL = 40;
const LONGEST_TITLE = 500;
const AN_AMOUNT = /[1-9][\d.,]* ?(?:thousand|million|billion)\b/gi;
const TITLE_UNIT =
  /\b(thousands?|millions?|billions?)\b|(?:\b(?:usd|eur|gbp|in)|[\p{Sc}(]) ?['’]?(k|000s?|m[mn]?|bn)(?![\w,])/giu;
/** Another currency, or a unit for only some columns. */
const DOUBT = /[€£¥]|\b(?:euros?|eur|gbp|jpy|chf|cad|aud|yen|pounds|except|unless)\b/i;

type Suffix = 'k' | 'm' | 'bn';

function suffixOf(unit: string): Suffix {
  return /^m/i.test(unit) ? 'm' : /^b/i.test(unit) ? 'bn' : 'k';
}

/** `Fund ($m)` is the header `Fund`, whose amounts each lack the suffix `m`. */
export function splitUnit(header: string): [name: string, suffix?: Suffix] {
  const [tail, unit] = UNIT.exec(header.slice(-LONGEST_TAIL)) ?? [];
  if (tail === undefined || unit === undefined) return [header];
  const name = header.slice(0, -tail.length);
  // `Fund (EUR m)` is in another currency, and `Fund (000,000)` in a unit that we don't know.
  if (/[([]|\p{Sc}/u.test(name)) return [header];
  return [name, suffixOf(unit)];
}

/** The unit that a title gives a table's amounts: `Deposits (USD millions)`, `In $000s`. */
export function unitInTitle(title: string): Suffix | 'unclear' | undefined {
  // `Members above $5 million` states an amount, and no unit.
  const text = title.slice(0, LONGEST_TITLE).replace(AN_AMOUNT, '');
  const units = [...text.matchAll(TITLE_UNIT)].map(([, word, short]) =>
    suffixOf(word ?? short ?? ''),
  );
  const [unit] = units;
  if (unit === undefined) return undefined;
  return units.some((other) => other !== unit) || DOUBT.test(text) ? 'unclear' : unit;
}
