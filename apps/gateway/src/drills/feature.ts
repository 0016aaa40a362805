import { sqlMigration } from '@clearfall/runtime';
import type { Feature } from '../feature';
import { DrillActions } from './actions';
import { Drills } from './drills';
import { DrillsController } from './drills.controller';
import { InvitationsController } from './invitations.controller';
import { DrillRecord } from './record';
import { Rehearsals } from './rehearsals';
import { DrillStreamController } from './stream.controller';
import { DrillViews } from './views';

export const drills: Feature = {
  controllers: [DrillsController, DrillStreamController, InvitationsController],
  providers: [Drills, DrillViews, DrillActions, DrillRecord, Rehearsals],
  migrations: [
    sqlMigration('Drills1766300000070', [
      `create table drills (
         run uuid primary key references runs on delete cascade, state text not null,
         settled_outlook bytea, draft_outlook bytea, outlooks integer not null default 0)`,
      `create table drill_script (
         run uuid references drills on delete cascade, number integer, cycle text not null,
         primary key (run, number))`,
      `create table drill_record (
         run uuid references drills on delete cascade, id bigint generated always as identity,
         recorded timestamptz not null default clock_timestamp(), cycle integer not null,
         actor text not null, role text not null, member text,
         action text not null, outcome text not null, text text not null, clause text,
         owner text, sealed_lot bigint, sealed_text text,
         primary key (run, id))`,
    ]),
  ],
};
