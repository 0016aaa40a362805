// What systems outside Clearfall send.
import * as z from 'zod';
import { Currency } from '../values';
import { BookName, ChangeKind } from './fields';

export const MOST_SNAPSHOT_PARTS = 10_000;

const partNumber = z.union([z.int(), z.string().regex(/^\d{1,9}$/, 'must be a whole number')]);

/** Fields of a JSON message, or else headers of a record in any format. */
export const FeedLabels = z.object({
  book: BookName.describe("Default: the record's key."),
  kind: ChangeKind,
  date: z.iso.date('must be a date such as 2020-04-17').describe('The business date.'),
  asOf: z.iso
    .datetime({ offset: true, error: 'must be a time with its zone: 2020-04-17T21:00:00Z' })
    .describe("When it was true. The later message wins. Default: the record's timestamp."),
  part: partNumber.describe('Of a snapshot in several records, from 1. They share an `asOf`.'),
  parts: partNumber.describe('How many records that snapshot has.'),
});

const id = z.string();
const digits = z
  .union([z.number(), z.string()], 'must be a number')
  .describe('A number or text. It is read from its digits.');

export const FeedMessage = z.strictObject({
  ...FeedLabels.partial().shape,
  positions: z
    .array(
      z.strictObject({
        account: id,
        contract: id,
        quantity: digits.describe('The whole position, not a trade. Negative for short.'),
        member: id.nullish(),
        class: z.string().nullish().describe('house, customer or swaps-customer.'),
      }),
    )
    .optional(),
  prices: z
    .array(
      z.strictObject({
        contract: id,
        price: digits,
        multiplier: digits.nullish(),
        currency: Currency.nullish(),
        product: id.nullish(),
      }),
    )
    .optional(),
});
export type FeedMessage = z.output<typeof FeedMessage>;
