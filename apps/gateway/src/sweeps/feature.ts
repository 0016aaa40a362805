import { SWEEP_ORDERS, SWEEP_UPDATES } from '@clearfall/contracts';
import { sqlMigration } from '@clearfall/runtime';
import type { Feature } from '../feature';
import { SweepProgressController } from './progress.controller';
import { SweepResultsController } from './results.controller';
import { SweepOrders } from './sweep-orders';
import { SweepUpdates } from './sweep-updates';
import { Sweeps } from './sweeps';
import { SweepsController } from './sweeps.controller';

export const sweeps: Feature = {
  controllers: [SweepsController, SweepProgressController, SweepResultsController],
  providers: [Sweeps, SweepOrders, SweepUpdates],
  reads: [[SWEEP_UPDATES, SweepUpdates]],
  writes: [SWEEP_ORDERS],
  migrations: [
    sqlMigration('Sweeps1766400000001', [
      `create table sweeps (
         id uuid primary key,
         place bigint generated always as identity unique,
         kind text not null, name text, status text not null default 'running',
         shocks integer not null, defaults integer not null,
         slices integer not null, slices_done integer not null default 0,
         version integer not null default 0, problems text, failure text,
         request_key text unique, fingerprint text not null,
         submitted_by text not null, submitted timestamptz not null default now(), ended timestamptz)`,
      'create index on sweeps (status, place)',
      `create table sweep_contents (
         sweep uuid primary key references sweeps on delete cascade,
         start bytea not null, input_notes integer not null, finish bytea)`,
    ]),
  ],
};
