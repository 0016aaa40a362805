import * as z from 'zod';
import { UnfinishedSnapshot } from '../feeds/changes';
import { BookName, BookUsed, ChangeKind, FeedOutcome } from '../feeds/fields';
import { InputProblem } from '../input-problem';
import { AccountClass } from '../scenario/book';
import { CalendarDate } from '../values';
import * as fields from './fields';
import type { Route } from './route';
import { ReadQuery } from './sweep-options';

export const BookVersion = z
  .object({
    version: BookUsed.shape.version,
    date: CalendarDate.describe('The business date.'),
    kind: ChangeKind.describe('Of the message that made this version.'),
    positions: z.int().describe('How many rows of positions that message held.'),
    prices: z.int().describe('How many prices it held.'),
    source: z.string().describe('`topic`, or the file and who uploaded it.'),
    asOf: fields.Instant,
    receivedAt: fields.Instant,
  })
  .meta({ id: 'BookVersion' });
export type BookVersion = z.output<typeof BookVersion>;

export const BookSummary = z
  .object({
    name: BookName,
    latest: BookVersion.optional().describe('What `book: NAME` gives. None before a snapshot.'),
    unfinished: z
      .array(UnfinishedSnapshot)
      .describe('Snapshots that still lack parts, and so are not used.'),
  })
  .meta({ id: 'BookSummary' });
export type BookSummary = z.output<typeof BookSummary>;

export const BookPosition = z
  .object({
    account: z.string(),
    contract: z.string(),
    quantity: z.int(),
    member: z.string().optional(),
    class: AccountClass.optional(),
    price: z.string().optional(),
  })
  .meta({ id: 'BookPosition' });
export type BookPosition = z.output<typeof BookPosition>;

export const Receipt = z
  .object({
    id: fields.Uuid,
    book: BookName,
    status: z.enum(['pending', ...FeedOutcome.options]),
    kind: ChangeKind.optional(),
    date: CalendarDate.optional(),
    version: z.int().optional().describe('The version that it made, or that it repeats.'),
    problems: z.array(InputProblem).describe('Why it was rejected, or else any warnings.'),
  })
  .meta({ id: 'Receipt' });
export type Receipt = z.output<typeof Receipt>;

export const RejectedRecord = z
  .object({
    number: z.int(),
    book: BookName.optional(),
    source: BookVersion.shape.source,
    receivedAt: fields.Instant,
    reason: z.string().describe('The first of `problems`, in one line.'),
    problems: z.array(InputProblem),
    bytes: z.int().describe('The length of the record.'),
    head: z.string().describe('How it begins, as text.'),
  })
  .meta({ id: 'RejectedRecord' });
export type RejectedRecord = z.output<typeof RejectedRecord>;

const tag = 'Books';
/** A book holds every member's positions, under ids that only a scenario maps to members. */
const read = { tag, method: 'GET', roles: ['operator', 'observer'] } as const;
const senders = ['operator', 'feed'] as const;
const BookParams = z.object({ book: BookName });
const VersionParams = BookParams.extend({ version: fields.wholeNumber(1, 2 ** 31 - 1) });
const wait = fields.wholeNumber(0, 30).describe('Seconds to wait while it is pending.');

export const listBooks = {
  ...read,
  id: 'listBooks',
  path: '/v1/books',
  summary: 'List the books, newest first',
  query: fields.PageQuery,
  reply: {
    status: 200,
    description: 'A page of books.',
    schema: z.object({ books: z.array(BookSummary), ...fields.nextPage }),
  },
} as const satisfies Route;

export const listBookVersions = {
  ...read,
  id: 'listBookVersions',
  path: '/v1/books/{book}/versions',
  summary: "List a book's versions, newest first",
  params: BookParams,
  query: fields.PageQuery.extend({ date: z.iso.date().optional() }),
  reply: {
    status: 200,
    description: 'A page of versions.',
    schema: z.object({ versions: z.array(BookVersion), ...fields.nextPage }),
  },
} as const satisfies Route;

export const listBookPositions = {
  ...read,
  id: 'listBookPositions',
  path: '/v1/books/{book}/versions/{version}/positions',
  summary: "Read a version's positions",
  params: VersionParams,
  query: fields.PageQuery.extend({
    search: fields.Label.optional().describe('Part of an account, a contract or a member.'),
  }),
  reply: {
    status: 200,
    description: 'A page of positions.',
    schema: z.object({
      positions: z.array(BookPosition),
      total: z.int().describe('On all pages.'),
      ...fields.nextPage,
    }),
  },
} as const satisfies Route;

export const getBookTable = {
  ...read,
  id: 'getBookTable',
  path: '/v1/books/{book}/versions/{version}/tables/{table}',
  summary: "Download a version's positions, or its contracts with their prices",
  params: VersionParams.extend({ table: z.enum(['positions', 'contracts']) }),
  reply: { status: 200, description: 'The table.', mediaType: 'text/csv' },
} as const satisfies Route;

export const feedBook = {
  id: 'feedBook',
  tag,
  method: 'POST',
  path: '/v1/books/{book}',
  summary: 'Send a file of positions or prices to a book',
  description: 'The file is stored before this answers. Sending it again changes nothing.',
  roles: senders,
  params: BookParams,
  query: z.object({
    kind: ChangeKind.optional().describe(
      'Default: `snapshot`, but FIX and FIXML are an `update` unless `ProcMode` is 1.',
    ),
    date: z.iso.date().optional().describe('The business date, if the file states none.'),
    asOf: z.iso
      .datetime({ offset: true })
      .optional()
      .describe('When it was true. Default: what the file says, or else now.'),
    wait: wait.default(30),
    ...ReadQuery,
  }),
  upload: {
    part: 'file',
    description: 'Any position file or price file that a scenario can name, or a feed message.',
    example: 'account,contract,quantity,business date\nA-house,CLK0,40000,2020-04-17\n',
  },
  reply: { status: 202, description: 'What became of it, so far.', schema: Receipt },
  refusals: { 422: 'It was rejected, and is kept with the rejected records.' },
} as const satisfies Route;

export const getReceipt = {
  id: 'getReceipt',
  tag,
  method: 'GET',
  path: '/v1/receipts/{receipt}',
  summary: 'See what became of a file that was sent to a book',
  roles: senders,
  params: z.object({ receipt: fields.Uuid }),
  query: z.object({ wait: wait.default(0) }),
  reply: { status: 200, description: 'The receipt.', schema: Receipt },
} as const satisfies Route;

export const listRejectedRecords = {
  ...read,
  id: 'listRejectedRecords',
  path: '/v1/rejected-records',
  summary: 'List the records and files that the feeds rejected, newest first',
  query: fields.PageQuery.extend({ book: BookName.optional() }),
  reply: {
    status: 200,
    description: 'A page of records, each with its reason.',
    schema: z.object({ records: z.array(RejectedRecord), ...fields.nextPage }),
  },
} as const satisfies Route;

export const deleteRejectedRecord = {
  id: 'deleteRejectedRecord',
  tag,
  method: 'DELETE',
  path: '/v1/rejected-records/{number}',
  summary: 'Delete a rejected record that has been dealt with',
  description: 'If it is sent and rejected again, it is listed again.',
  roles: ['operator'],
  params: z.object({ number: fields.wholeNumber(1, Number.MAX_SAFE_INTEGER) }),
  reply: { status: 204, description: 'It is deleted.' },
} as const satisfies Route;
