import * as z from 'zod';
import { InputProblem } from '../input-problem';
import { CalendarDate } from '../values';
import type { Channel } from '../wire/channel';
import { BookChange, UnfinishedSnapshot } from './changes';
import { BookName, ChangeKind, FeedOutcome } from './fields';
import { FeedLabels, FeedMessage } from './upstream';

export const FEED_RECORDS = {
  topic: 'clearfall.feeds.records',
  description:
    'Positions and prices from systems outside Clearfall: this JSON, or FIXML, or any position file.',
  message: FeedMessage,
} satisfies Channel;

export const FeedOrder = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('upload'),
    receipt: z.string(),
    book: BookName,
    labels: FeedLabels.pick({ kind: true, date: true, asOf: true }).partial(),
    options: z
      .record(z.string(), z.unknown())
      .describe('The settings that a scenario gives beside a file.'),
    file: z.string(),
    sentBy: z.string(),
    sentAt: z.iso.datetime(),
    packed: z.string().describe('The file, gzipped, in base64.'),
  }),
  z
    .object({ type: z.literal('resend'), book: BookName, after: z.int(), before: z.int() })
    .describe('Asks for the changes between two versions, which never arrived.'),
]);
export type FeedOrder = z.output<typeof FeedOrder>;

export const FEED_ORDERS = {
  topic: 'clearfall.feeds.orders',
  description: 'Files that were uploaded to a book, from the gateway.',
  message: FeedOrder,
} satisfies Channel;

export const UploadAnswer = z.object({
  id: z.string(),
  status: FeedOutcome,
  kind: ChangeKind.optional(),
  date: CalendarDate.optional(),
  version: z.int().optional(),
  problems: z.array(InputProblem),
});
export type UploadAnswer = z.output<typeof UploadAnswer>;

export const BookUpdate = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('changed'),
    book: BookName,
    revision: z.int().describe('Grows with each update. The highest gives `unfinished`.'),
    unfinished: z.array(UnfinishedSnapshot),
    changes: z.array(BookChange),
    receipt: UploadAnswer.optional(),
  }),
  z.object({
    type: z.literal('rejected'),
    digest: z.string().describe('The same for a record that is delivered again.'),
    book: BookName.optional(),
    source: z.string(),
    receivedAt: z.iso.datetime(),
    problems: z.array(InputProblem),
    bytes: z.int(),
    head: z.string(),
    receipt: UploadAnswer.optional(),
  }),
]);
export type BookUpdate = z.output<typeof BookUpdate>;

export const BOOK_UPDATES = {
  topic: 'clearfall.book-updates',
  description: "Each book's numbered changes, and the rejected records. They come in any order.",
  message: BookUpdate,
} satisfies Channel;
