import { BOOK_UPDATES, FEED_ORDERS, FEED_RECORDS } from '@clearfall/contracts';
import { type Host, rawSubscription, sqlMigration, subscription } from '@clearfall/runtime';
import { recordOfTopic, recordOfUpload } from './arrival';
import { Intake } from './intake';
import { resend } from './resend';

export const host: Host = {
  name: 'feeds',
  format: 1,
  migrations: [
    sqlMigration('Books1766400000001', [
      'create table books (name text primary key, revision integer not null, state text not null)',
      `create table changes (
         book text references books, version integer, change bytea not null,
         primary key (book, version))`,
      `create table taken (
         book text references books, digest text, receipt text, version integer not null,
         primary key (book, digest))`,
      `create table snapshot_parts (
         book text references books, snapshot text, number integer,
         digest text not null, content bytea not null,
         primary key (book, snapshot, number))`,
      'create index on snapshot_parts (book, digest)',
    ]),
  ],
  reads: [FEED_RECORDS, FEED_ORDERS],
  writes: [BOOK_UPDATES],
  start(context) {
    const intake = new Intake(context);
    return {
      subscriptions: [
        // A record may unpack to a whole book, so few are in memory at once.
        rawSubscription(FEED_RECORDS, {
          concurrency: 4,
          handle: (record, delivery) => intake.take(recordOfTopic(record), delivery),
        }),
        subscription(FEED_ORDERS, {
          concurrency: 2,
          async handle(order, delivery) {
            if (order.type === 'resend') await resend(context.database, order, delivery);
            else await intake.take(await recordOfUpload(order), delivery);
          },
        }),
      ],
    };
  },
};
