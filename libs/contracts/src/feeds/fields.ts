import * as z from 'zod';
import { CalendarDate } from '../values';

export const BookName = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,63}$/, 'must be up to 64 letters, digits, dots, - and _');

/** A snapshot replaces every position, an update sets those that it names, and prices set none. */
export const ChangeKind = z.enum(['snapshot', 'update', 'prices']);
export type ChangeKind = z.output<typeof ChangeKind>;

/** `held` is kept, but makes no version until a snapshot is whole. */
export const FeedOutcome = z.enum(['accepted', 'held', 'repeat', 'rejected']);
export type FeedOutcome = z.output<typeof FeedOutcome>;

export const BookUsed = z
  .object({
    name: BookName,
    date: CalendarDate,
    version: z.int().describe("Counts a book's messages, over all dates. It never changes."),
  })
  .meta({ id: 'BookUsed' });
export type BookUsed = z.output<typeof BookUsed>;
