import { UNCLEAR_UNIT } from '../lost-values';

/** What a cell's format adds to the meaning of its number. */
export type NumberStyle =
  /** `date` is a time too: both count days. */
  | { kind: 'plain' | 'date' }
  /** An id's digits fill the zeros of `00000` or `000-000`. */
  | { kind: 'id'; mask: string }
  /** Shown times ten to the `power`, in a unit. */
  | { kind: 'unit'; power: number; unit: string }
  | { kind: 'unreadable'; text: string };

export const PLAIN: NumberStyle = { kind: 'plain' };
const DATE: NumberStyle = { kind: 'date' };
const PERCENT: NumberStyle = { kind: 'unit', power: 2, unit: '%' };

/** ECMA-376 part 1, 18.8.30 lists the formats that have an id and no code, in every language. */
const PERCENT_IDS = [9, 10, 67, 68];
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

/** Quoted or escaped text, padding, and what is in brackets: a colour, a locale or a condition. */
const NOT_A_SYMBOL = /"[^"]*"|\[[^\]]*\]|[\\_*]./g;
/** By the number of commas that end a format's digits, each of which divides by a thousand. */
const SCALES = ['', 'k', 'm', 'bn', 'tn'];
const LABELS: [label: RegExp, unit: string][] = [
  [/^%$/, '%'],
  [/^(k|thousands?)$/i, 'k'],
  [/^(m[mn]?|millions?)$/i, 'm'],
  [/^(bn?|billions?)$/i, 'bn'],
  [/^(tn|trillions?)$/i, 'tn'],
];

function builtInStyle(id: number): NumberStyle {
  if (PERCENT_IDS.includes(id)) return PERCENT;
  return DATE_IDS.some(([first, last]) => id >= first && id <= last) ? DATE : PLAIN;
}

function textShownBy(code: string): string {
  return code
    .replace(NOT_A_SYMBOL, (part) => (/^["\\]/.test(part) ? part : ''))
    .replace(/["\\]/g, '');
}

function unitStyle(commas: number, label: string): NumberStyle {
  const labelled = LABELS.find(([pattern]) => pattern.test(label))?.[1];
  const unit = commas === 0 ? labelled : SCALES[commas];
  // `0,"M"` is a banker's thousands, or millions of a figure that is kept in thousands.
  if (labelled && labelled !== unit) return { kind: 'unreadable', text: UNCLEAR_UNIT };
  return unit ? { kind: 'unit', power: -3 * commas, unit } : PLAIN;
}

/** A code is read by its first section, which is for positive numbers (18.8.31). */
export function styleOf(id: number, code?: string): NumberStyle {
  if (code === undefined) return builtInStyle(id);
  // Blanked and not removed, so that a place in one is that place in the other.
  const [symbols = ''] = code.replace(NOT_A_SYMBOL, (part) => ' '.repeat(part.length)).split(';');
  const section = code.slice(0, symbols.length);
  const hasDigits = /[#?]|0\.0/.test(symbols);
  if (!hasDigits && (/[dymhs]/i.test(symbols) || /\[[hms]+\]/i.test(section))) return DATE;
  if (symbols.includes('%')) return PERCENT;
  // With a condition, the first section is for only some numbers.
  if (/\[[<>=]/.test(section)) return PLAIN;
  const mask = textShownBy(section);
  if (/^0[-0/]*(0|'00)$/.test(mask) && !symbols.includes('/')) return { kind: 'id', mask };
  const [, digits, commas = ''] = /^(.*[0#?])(,*)/.exec(symbols) ?? [];
  if (digits === undefined) return PLAIN;
  const label = textShownBy(section.slice(digits.length + commas.length));
  return unitStyle(commas.length, label.replace(/USD|\$/i, '').trim());
}
