import * as z from 'zod';

/** What a user may state about a file. Each is needed only where the file itself leaves doubt. */
export const ReadSettings = z.object({
  encoding: z.string().optional().describe('Such as utf-8, utf-16le, windows-1250 or shift_jis.'),
  separator: z.enum(['comma', 'semicolon', 'tab', 'bar']).optional(),
  decimalMark: z.enum(['point', 'comma']).optional().describe('Decides 1,000 and 1.000.'),
  dateOrder: z.enum(['day-first', 'month-first']).optional().describe('Decides 01/02/2024.'),
  fractions: z.enum(['32nds', 'eighths']).optional().describe("Decides 113'11 and 440'6."),
  sheet: z.string().optional().describe("The name of a workbook's sheet."),
  columns: z
    .record(z.string(), z.string())
    .optional()
    .describe('For each of our columns, the header that it has in the file.'),
});
export type ReadSettings = z.output<typeof ReadSettings>;

export type DecimalMark = NonNullable<ReadSettings['decimalMark']>;
export type DateOrder = NonNullable<ReadSettings['dateOrder']>;

/** How one file's values are spelt: its settings, completed by what its own cells show. */
export interface Spelling {
  /**
   * Left out, `1,000` is a thousand and `3.199` is about three. If `unsure`, both are refused. If
   * `probably-point`, only a price such as `3,199` is.
   */
  decimalMark?: DecimalMark | 'probably-point' | 'unsure';
  dateOrder?: DateOrder;
  fractions?: ReadSettings['fractions'];
  /** Set for a workbook, whose dates are day counts: the date of day 0. */
  serialEpoch?: string;
}
