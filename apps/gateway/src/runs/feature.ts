import { COORDINATOR_INBOX, RUN_UPDATES } from '@clearfall/contracts';
import { sqlMigration } from '@clearfall/runtime';
import type { Feature } from '../feature';
import { EventsController } from './events.controller';
import { RunInputs } from './run-inputs';
import { RunLog } from './run-log';
import { RunOrders } from './run-orders';
import { RunUpdates } from './run-updates';
import { RunWatch } from './run-watch';
import { Runs } from './runs';
import { RunsController } from './runs.controller';
import { Submissions } from './submissions';

export const runs: Feature = {
  controllers: [RunsController, EventsController],
  providers: [Runs, RunInputs, RunLog, RunOrders, RunUpdates, RunWatch, Submissions],
  reads: [[RUN_UPDATES, RunUpdates]],
  writes: [COORDINATOR_INBOX],
  migrations: [
    sqlMigration('Runs1766300000001', [
      `create table runs (
         id uuid primary key,
         place bigint generated always as identity unique,
         name text, status text not null default 'running',
         open boolean not null, preview boolean not null, cycles integer not null,
         cycles_done integer not null default 0, entries integer not null default 0,
         version integer not null default -1, drill_version integer, rejection text, failure text,
         request_key text unique, fingerprint text,
         submitted_by text not null, submitted timestamptz not null default now(), ended timestamptz)`,
      'create index on runs (status, place)',
      'create index on runs (submitted) where preview',
      `create table scenarios (
         run uuid primary key references runs on delete cascade,
         content_type text not null, upload bytea not null, scenario bytea not null)`,
      `create table added_cycles (
         run uuid references runs on delete cascade, number integer, cycle text not null,
         request_key text, fingerprint text not null,
         primary key (run, number), unique (run, request_key))`,
      `create table entries (
         run uuid references runs on delete cascade, number integer, entry text not null,
         primary key (run, number))`,
      `create table closings (
         run uuid references runs on delete cascade, cycles integer, entries text not null,
         primary key (run, cycles))`,
    ]),
  ],
};
