import { printable } from '@clearfall/input';

/**
 * Users' text as a CSV cell. An apostrophe keeps a spreadsheet from running it as a formula, and our
 * reader takes that off again.
 */
export function csvCell(text: string): string {
  const safe = printable(text).replace(/^(?='*[-=+@])/, "'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
