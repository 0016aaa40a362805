import * as z from 'zod';
import { Instant, Label, nextPage, PageQuery, Uuid } from './fields';
import { ROLES, type Route } from './route';

const grant = {
  name: Label.describe('Who or what holds it.'),
  role: z.enum(ROLES),
  member: Label.optional().describe("The member's id, for the member role alone."),
  run: Uuid.optional().describe('Confines it to this run.'),
};

export const Caller = z.object(grant).meta({ id: 'Caller' });
export type Caller = z.output<typeof Caller>;

const terms = {
  name: grant.name,
  run: grant.run,
  days: z.int().min(1).max(3650).optional().describe('How long it lasts. Default: until revoked.'),
};

export const TokenRequest = z
  .discriminatedUnion('role', [
    z.strictObject({ role: z.literal('member'), member: Label, ...terms }),
    z.strictObject({ role: z.enum(ROLES).exclude(['member']), ...terms }),
  ])
  .meta({ id: 'TokenRequest' });
export type TokenRequest = z.output<typeof TokenRequest>;

export const Token = z
  .object({
    id: Uuid,
    ...grant,
    issuedAt: Instant,
    expiresAt: Instant.optional(),
    revokedAt: Instant.optional(),
  })
  .meta({ id: 'Token' });
export type Token = z.output<typeof Token>;

export const IssuedToken = Token.extend({
  secret: z.string().describe('The bearer token. It is shown once, and only its hash is kept.'),
}).meta({ id: 'IssuedToken' });
export type IssuedToken = z.output<typeof IssuedToken>;

const tag = 'Sign-in';

export const whoAmI = {
  id: 'whoAmI',
  tag,
  method: 'GET',
  path: '/v1/me',
  summary: 'Say whose token this is',
  roles: ROLES,
  reply: { status: 200, description: 'The caller.', schema: Caller },
} as const satisfies Route;

export const issueToken = {
  id: 'issueToken',
  tag,
  method: 'POST',
  path: '/v1/tokens',
  summary: 'Issue a token',
  roles: ['operator'],
  body: TokenRequest,
  reply: { status: 201, description: 'The token, with its secret.', schema: IssuedToken },
} as const satisfies Route;

export const listTokens = {
  id: 'listTokens',
  tag,
  method: 'GET',
  path: '/v1/tokens',
  summary: 'List the issued tokens, newest first',
  roles: ['operator'],
  query: PageQuery,
  reply: {
    status: 200,
    description: 'A page of tokens, without their secrets.',
    schema: z.object({ tokens: z.array(Token), ...nextPage }),
  },
} as const satisfies Route;

export const revokeToken = {
  id: 'revokeToken',
  tag,
  method: 'POST',
  path: '/v1/tokens/{token}/revoke',
  summary: 'Revoke a token',
  description: 'It stops working at once on every replica, and stays in the list.',
  roles: ['operator'],
  params: z.object({ token: Uuid.describe("The token's id, not its secret.") }),
  reply: { status: 200, description: 'The revoked token.', schema: Token },
} as const satisfies Route;
