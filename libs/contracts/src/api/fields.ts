import * as z from 'zod';

export const Instant = z.iso.datetime();

/** Ids that the server makes. */
export const Uuid = z.string().regex(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);

/** One line of a user's text. */
export const Label = z
  .string()
  .min(1)
  .max(200)
  .regex(/^[ -~\u00a0-\uffff]+$/, 'must hold no control characters');

/** A whole number in a query string or a header. */
export function wholeNumber(least: number, most: number): z.ZodType<number, unknown> {
  const digits = (text: unknown): unknown =>
    typeof text === 'string' && /^-?\d+$/.test(text) ? Number(text) : text;
  return z.preprocess(digits, z.int().min(least).max(most));
}

/** `true` or `false` in a query string. */
export const Flag = z.preprocess(
  (text) => (text === 'true' ? true : text === 'false' ? false : text),
  z.boolean(),
);

export const Cursor = wholeNumber(0, Number.MAX_SAFE_INTEGER);

export const PageQuery = z.object({
  limit: wholeNumber(1, 500).default(50),
  cursor: Cursor.optional().describe('The `next` of the page before.'),
});

export const nextPage = {
  next: z.int().optional().describe('The cursor of the next page. Left out on the last.'),
};

export const IdempotencyHeader = z.object({
  'idempotency-key': z
    .string()
    .regex(/^[!-~]{1,200}$/)
    .optional()
    .describe('Repeating a request with the same key does the work once.'),
});
