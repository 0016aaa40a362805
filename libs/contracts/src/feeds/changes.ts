import * as z from 'zod';
import { AccountClass } from '../scenario/book';
import { CalendarDate } from '../values';
import { BookUsed, ChangeKind } from './fields';

const text = z.string().optional();

const FedAccount = z.object({
  id: z.string(),
  member: text,
  class: AccountClass.optional(),
  waterfall: z.literal('irs').optional(),
});
export type FedAccount = z.output<typeof FedAccount>;

export const FedContract = z.object({
  id: z.string(),
  product: text,
  multiplier: text,
  price: text,
  currency: text,
});
export type FedContract = z.output<typeof FedContract>;

/** What one message says, whatever its format was. */
export const FedContent = z.object({
  format: z.enum(['table', 'core', 'fixml', 'fix', 'span', 'irs-trade-register']),
  accounts: z.array(FedAccount),
  contracts: z.array(FedContract),
  positions: z
    .object({
      accounts: z.array(z.int()),
      contracts: z.array(z.int()),
      quantities: z.array(z.int()),
    })
    .describe('In columns, with indexes into `accounts` and `contracts`.'),
  trades: z
    .array(
      z.object({
        account: z.int(),
        date: CalendarDate,
        currency: z.string(),
        netCashFlow: z.string(),
      }),
    )
    .describe('Of an IRS trade register.'),
  notes: z.array(z.string()).describe("The reader's warnings."),
});
export type FedContent = z.output<typeof FedContent>;

/** In UTC with nine decimals, so that the order of the text is that of time. */
const Stamp = z.iso.datetime();

export const BookChange = z.object({
  version: BookUsed.shape.version,
  date: CalendarDate,
  kind: ChangeKind,
  asOf: Stamp,
  held: z.boolean().describe('No snapshot stood before it, so it is no version by itself.'),
  source: z.string(),
  receivedAt: z.iso.datetime(),
  content: FedContent,
});
export type BookChange = z.output<typeof BookChange>;

export const UnfinishedSnapshot = z.object({
  date: CalendarDate,
  asOf: Stamp,
  parts: z.int(),
  have: z.int(),
});
export type UnfinishedSnapshot = z.output<typeof UnfinishedSnapshot>;
