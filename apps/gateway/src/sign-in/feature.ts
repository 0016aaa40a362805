import { sqlMigration } from '@clearfall/runtime';
import type { Feature } from '../feature';
import { SignIn } from './sign-in';
import { SignInController } from './sign-in.controller';
import { Tokens } from './tokens';

export const signIn: Feature = {
  controllers: [SignInController],
  providers: [SignIn, Tokens],
  migrations: [
    sqlMigration('Tokens1766300000000', [
      `create table tokens (
         id uuid primary key,
         place bigint generated always as identity unique,
         hash bytea not null unique,
         name text not null, role text not null, member text, run uuid,
         issued timestamptz not null default now(), expires timestamptz, revoked timestamptz)`,
    ]),
  ],
};
