import { existsSync } from 'node:fs';
import * as api from '@clearfall/contracts';
import { BadInput, printable, refuse } from '@clearfall/input';
import { print } from './output';
import { loadPart } from './parts';
import type * as part from './serve/part';
import { asUsersFault, connect, localServer } from './server-address';

export interface Place {
  server?: string;
  data?: string;
  json?: boolean;
}

export interface TokenOptions {
  role: string;
  member?: string;
  name?: string;
  run?: string;
  days?: string;
}

interface Tokens {
  issue(request: api.TokenRequest): Promise<api.IssuedToken>;
  list(page: { limit: number; cursor?: number }): Promise<{ tokens: api.Token[]; next?: number }>;
  revoke(id: string): Promise<api.Token | undefined>;
}

const PAGE = 500;

async function withTokens(
  { server, data }: Place,
  work: (tokens: Tokens) => Promise<void>,
): Promise<void> {
  if (data !== undefined) {
    if (!existsSync(data)) throw refuse(data, 'no such folder');
    return loadPart<typeof part>('serve.cjs').withTokensIn(data, work);
  }
  const url = server ?? localServer();
  const client = connect(url);
  await work({
    issue: (body) => client.call(api.issueToken, { body }),
    list: (query) => client.call(api.listTokens, { query }),
    revoke: (token) => client.call(api.revokeToken, { params: { token } }),
  }).catch((error: unknown) => Promise.reject(asUsersFault(url, error)));
}

function requestOf({
  role,
  member,
  name = member ?? role,
  run,
  days,
}: TokenOptions): api.TokenRequest {
  if (!api.ROLES.some((known) => known === role)) {
    throw refuse('--role', `must be one of ${api.ROLES.join(', ')}`);
  }
  if ((role === 'member') !== (member !== undefined)) {
    throw refuse('--member', 'goes with --role member, which needs it');
  }
  const { data, error } = api.TokenRequest.safeParse({
    ...{ role, name, run, days: days === undefined ? undefined : Number(days) },
    ...(member !== undefined && { member }),
  });
  if (data) return data;
  throw new BadInput(
    error.issues.map(({ path, message }) => ({ file: `--${path.join()}`, cause: message })),
  );
}

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

function stateOf({ revokedAt, expiresAt }: api.Token): string {
  if (revokedAt) return 'revoked';
  if (!expiresAt) return 'current';
  return Date.parse(expiresAt) > Date.now() ? `until ${expiresAt.slice(0, 10)}` : 'expired';
}

function lineOf(token: api.Token): string {
  const { id, role, member, name, run } = token;
  const holder = [name, member && `(member ${member})`, run && `(run ${run} only)`].filter(Boolean);
  return `${printable([id, role.padEnd(8), stateOf(token).padEnd(16), holder.join(' ')].join('  '))}\n`;
}

/** Standard output holds the secret alone, so that a script can take it. */
export function issue(options: TokenOptions & Place): Promise<void> {
  const request = requestOf(options);
  return withTokens(options, async (tokens) => {
    const token = await tokens.issue(request);
    if (!options.json) process.stderr.write(`Issued token ${token.id}. It is not shown again.\n`);
    await print(options.json ? asJson(token) : `${token.secret}\n`);
  });
}

export function list(place: Place): Promise<void> {
  return withTokens(place, async (tokens) => {
    const all: api.Token[] = [];
    let cursor: number | undefined;
    do {
      const page = await tokens.list({ limit: PAGE, cursor });
      all.push(...page.tokens);
      cursor = page.next;
    } while (cursor !== undefined);
    await print(
      place.json ? asJson(all) : all.map(lineOf).join('') || 'No token has been issued.\n',
    );
  });
}

export function revoke(id: string, place: Place): Promise<void> {
  // It is not echoed, since a secret is the likeliest thing to be given by mistake.
  if (!api.Token.shape.id.safeParse(id).success) {
    throw refuse('token revoke', "takes a token's id, as `token list` shows it");
  }
  return withTokens(place, async (tokens) => {
    const token = await tokens.revoke(id);
    if (!token) throw refuse(id, 'no such token');
    await print(place.json ? asJson(token) : lineOf(token));
  });
}
