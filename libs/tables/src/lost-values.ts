/** Stands for a formula that was saved without its result, so that it is not read as empty. */
export const UNCALCULATED = '#FORMULA NOT CALCULATED';
/** Stands for a number whose format divides it by one unit and labels it with another. */
export const UNCLEAR_UNIT = '#FORMAT WITH TWO UNITS';

/** `#N/A`, `#REF!` and `#NAME?` in any language, and the hashes of a column that is too narrow. */
const ERROR = /^#(?:N\/[A-Z]\b|NV$|\S+[!?]$|##+$)/;
/** How Excel saves a number of twelve digits or more in a CSV file. */
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d\d$/;

/** Why a cell is no id, if a spreadsheet put it in place of one. Different ids would be merged. */
export function lostId(text: string): { cause: string; hint: string } | undefined {
  if (text.startsWith('#') && (ERROR.test(text) || [UNCALCULATED, UNCLEAR_UNIT].includes(text))) {
    return { cause: "is a spreadsheet's error", hint: 'mend the cell, and save the file again' };
  }
  if (text.at(-3) === '+' && ROUNDED.test(text)) {
    const hint = 'import the column as text, from a file that still has every digit';
    return { cause: 'is an id that a spreadsheet has rounded', hint };
  }
  return undefined;
}
