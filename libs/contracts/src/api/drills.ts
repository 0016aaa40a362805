import * as z from 'zod';
import { DrillAction } from './drill-actions';
import * as view from './drill-view';
import * as fields from './fields';
import type { Route } from './route';
import { RUN_READERS, RunParams, submitRun } from './runs';
import { IssuedToken, Token } from './sign-in';

const tag = 'Drills';
const STAFF = ['operator', 'committee', 'observer'] as const;
const read = { tag, method: 'GET', roles: RUN_READERS, params: RunParams } as const;
const change = { tag, method: 'POST', roles: ['operator'], params: RunParams } as const;
const theDrill = { status: 200, description: 'The drill.', schema: view.Drill } as const;

export const openDrill = {
  id: 'openDrill',
  tag,
  method: 'POST',
  path: '/v1/drills',
  summary: 'Open a drill',
  description: "The scenario's book starts an open run, and its cycles become the drill's script.",
  roles: ['operator'],
  headers: fields.IdempotencyHeader,
  upload: submitRun.upload,
  reply: { status: 201, description: 'The drill.', schema: view.DrillSummary },
} as const satisfies Route;

export const listDrills = {
  id: 'listDrills',
  tag,
  method: 'GET',
  path: '/v1/drills',
  summary: 'List the drills, newest first',
  roles: RUN_READERS,
  query: fields.PageQuery,
  reply: {
    status: 200,
    description: 'A page of drills.',
    schema: z.object({ drills: z.array(view.DrillSummary), ...fields.nextPage }),
  },
} as const satisfies Route;

export const getDrill = {
  ...read,
  id: 'getDrill',
  path: '/v1/drills/{run}',
  summary: 'Read a drill',
  reply: theDrill,
} as const satisfies Route;

export const followDrill = {
  ...read,
  id: 'followDrill',
  path: '/v1/drills/{run}/stream',
  summary: 'Follow a drill live',
  description:
    "Server-sent events. A `clock` event holds the server's time. A `drill` event holds the whole " +
    "Drill, at once and whenever the caller's view of it changes. The stream ends with the drill.",
  reply: { status: 200, description: 'The stream.', mediaType: 'text/event-stream' },
} as const satisfies Route;

export const actInDrill = {
  ...change,
  id: 'actInDrill',
  path: '/v1/drills/{run}/actions',
  summary: 'Act in a drill',
  description: 'A rejected action goes into the record, and changes nothing else.',
  roles: ['operator', 'committee', 'member'],
  body: DrillAction,
  reply: theDrill,
  refusals: {
    409: 'The drill has ended, or its run has failed.',
    422: 'A value cannot be read, or the action is late or forbidden: see `clause`.',
  },
} as const satisfies Route;

export const previewInDrill = {
  ...change,
  id: 'previewInDrill',
  path: '/v1/drills/{run}/preview',
  summary: "See what one of the committee's decisions would do, and keep nothing",
  roles: ['operator', 'committee'],
  body: DrillAction,
  reply: { status: 200, description: 'The effect.', schema: view.DrillPreview },
  refusals: actInDrill.refusals,
} as const satisfies Route;

export const getDrillBook = {
  ...read,
  id: 'getDrillBook',
  path: '/v1/drills/{run}/book',
  summary: 'Read prices, accounts and positions, as the draft leaves them',
  reply: { status: 200, description: 'The book.', schema: view.DrillBook },
} as const satisfies Route;

export const getLot = {
  ...read,
  id: 'getLot',
  path: '/v1/drills/{run}/lots/{lot}',
  summary: 'Download a lot as CSV',
  params: RunParams.extend({ lot: fields.wholeNumber(1, 1_000_000) }),
  reply: { status: 200, description: 'One row for each contract.', mediaType: 'text/csv' },
} as const satisfies Route;

export const getScriptCycle = {
  ...read,
  id: 'getScriptCycle',
  path: '/v1/drills/{run}/script/{cycle}',
  summary: "Read one cycle of a drill's script",
  roles: STAFF,
  params: RunParams.extend({ cycle: fields.wholeNumber(1, 1_000_000) }),
  reply: { status: 200, description: 'The cycle.', schema: view.ScriptCycle },
} as const satisfies Route;

export const getDrillRecord = {
  ...read,
  id: 'getDrillRecord',
  path: '/v1/drills/{run}/record',
  summary: 'Read who did what, and when',
  query: fields.PageQuery,
  reply: {
    status: 200,
    description: 'A page of the record, oldest first.',
    schema: z.object({ lines: z.array(view.RecordLine), ...fields.nextPage }),
  },
} as const satisfies Route;

export const exportDrill = {
  ...read,
  id: 'exportDrill',
  path: '/v1/drills/{run}/scenario',
  summary: 'Export the settled cycles as a scenario',
  roles: STAFF,
  reply: { status: 200, description: 'One file, for `run`.', mediaType: 'application/yaml' },
} as const satisfies Route;

const name = fields.Label.optional().describe(
  "For the record. Default: the member's, or the role.",
);

export const Invitation = z
  .discriminatedUnion('role', [
    z.strictObject({ role: z.literal('member'), member: fields.Label, name }),
    z.strictObject({ role: z.enum(['committee', 'observer']), name }),
  ])
  .meta({ id: 'Invitation' });
export type Invitation = z.output<typeof Invitation>;

export const invite = {
  ...change,
  id: 'invite',
  path: '/v1/drills/{run}/invitations',
  summary: 'Invite someone to a drill',
  body: Invitation,
  reply: { status: 201, description: 'A token that is confined to it.', schema: IssuedToken },
  refusals: { 422: 'The drill has no such member.' },
} as const satisfies Route;

export const listInvitations = {
  ...read,
  id: 'listInvitations',
  path: '/v1/drills/{run}/invitations',
  summary: 'List the tokens that are confined to a drill',
  roles: ['operator'],
  reply: {
    status: 200,
    description: 'The tokens, oldest first and without their secrets.',
    schema: z.object({ invitations: z.array(Token) }),
  },
} as const satisfies Route;

export const revokeInvitation = {
  ...change,
  id: 'revokeInvitation',
  path: '/v1/drills/{run}/invitations/{token}/revoke',
  summary: 'Revoke an invitation',
  params: RunParams.extend({ token: fields.Uuid.describe("The token's id, not its secret.") }),
  reply: { status: 200, description: 'The revoked token.', schema: Token },
} as const satisfies Route;
