import { BOOK_UPDATES, FEED_ORDERS } from '@clearfall/contracts';
import { sqlMigration } from '@clearfall/runtime';
import type { Feature } from '../feature';
import { BookLists } from './book-lists';
import { BookUpdates } from './book-updates';
import { Books } from './books';
import { BooksController } from './books.controller';
import { Uploads } from './uploads';

export const books: Feature = {
  controllers: [BooksController],
  providers: [Books, BookLists, BookUpdates, Uploads],
  reads: [[BOOK_UPDATES, BookUpdates]],
  writes: [FEED_ORDERS],
  migrations: [
    sqlMigration('Books1766400000002', [
      // Every change up to `complete` is here. A version past it may stand on one that is not.
      `create table books (
         name text primary key, place bigint generated always as identity unique,
         complete integer not null default 0, asked timestamptz,
         revision integer not null default 0, unfinished text not null default '[]')`,
      `create table book_changes (
         book text references books, version integer, held boolean not null,
         date text collate "C" not null, as_of text collate "C" not null, kind text not null,
         summary text not null, content bytea not null,
         primary key (book, version))`,
      'create index on book_changes (book, date, version)',
      `create index on book_changes (book, date, as_of, version) where kind = 'snapshot'`,
      `create view book_versions as
         select book, version, date, summary from book_changes join books on book = name
         where not held and version <= complete`,
      `create table receipts (
         id text primary key, book text not null, answer text,
         sent timestamptz not null default now())`,
      'create index on receipts (sent)',
      `create table rejected_records (
         place bigint generated always as identity primary key,
         digest text not null unique, book text, record text not null)`,
      'create index on rejected_records (book, place)',
      'alter table runs add column book text',
    ]),
  ],
};
