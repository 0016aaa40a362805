import { randomUUID } from 'node:crypto';
import * as api from '@clearfall/contracts';
import { RESULT_TABLES, resultsWorkbook } from '@clearfall/results';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { feedsHost } from '../../feeds/src/embedding';
import { ALL_ROUTES } from './features';
import { DEFAULT_CYCLE, FORBIDDEN_CYCLE, SCENARIO, scenarioWith } from './fixtures/scenarios';
import { startTestIssuer, type TestIssuer } from './fixtures/test-issuer';
import { OPERATOR_TOKEN, send, startTestServer, type TestServer } from './fixtures/test-server';

let server: TestServer;
let issuer: TestIssuer;
const tokens = {} as Record<api.Role, string>;

beforeAll(async () => {
  issuer = await startTestIssuer();
  server = await startTestServer(
    { CLEARFALL_OIDC_ISSUER: issuer.url, CLEARFALL_OIDC_AUDIENCE: 'clearfall' },
    { CLEARFALL_REQUESTS_PER_MINUTE: '5', CLEARFALL_BODY_LIMIT_MB: '0.01' },
    [feedsHost],
  );
  for (const role of api.ROLES) {
    const request = role === 'member' ? { role, member: 'B' } : { role };
    tokens[role] = (await server.issue({ name: role, ...request })).secret;
  }
});
afterAll(async () => (issuer.stop(), await server.stop()));

/** With ids that name nothing and no body, so that whoever is admitted changes nothing. */
async function statusOf({ method, path }: api.Route, token?: string): Promise<number> {
  const address = path.replace(/\{\w+\}/g, randomUUID());
  const response = await send(server.url + address, token, { method });
  const text = await response.text();
  if (!response.ok) {
    expect(response.headers.get('content-type')).toContain(api.PROBLEM_MEDIA_TYPE);
    expect(api.ProblemDetails.parse(JSON.parse(text)).status).toBe(response.status);
  }
  return response.status;
}

const admission = (status: number) =>
  [401, 403].includes(status) || status >= 500 ? status : 'in';

describe('every route', () => {
  it.each(ALL_ROUTES)('$method $path admits its roles and no one else', async (route) => {
    const { roles } = route;
    for (const token of [undefined, 'wrong', `cft_${'A'.repeat(43)}`]) {
      expect(admission(await statusOf(route, token))).toBe(roles === 'anyone' ? 'in' : 401);
    }
    for (const role of api.ROLES) {
      const allowed = roles === 'anyone' || roles.includes(role);
      expect(admission(await statusOf(route, tokens[role])), role).toBe(allowed ? 'in' : 403);
    }
  });

  it('needs a token under /v1, admits an operator, and lets an observer only read', () => {
    for (const { path, method, roles } of ALL_ROUTES.filter(({ path }) => path.startsWith('/v1'))) {
      expect(roles, path).toContain('operator');
      if (method !== 'GET') expect(roles, path).not.toContain('observer');
    }
  });

  it('is in /openapi.json, whose references all lead somewhere', async () => {
    const text = await (await send(`${server.url}/openapi.json`)).text();
    const { paths, components } = JSON.parse(text);
    for (const { path, method, id } of ALL_ROUTES) {
      expect(paths[path][method.toLowerCase()].operationId).toBe(id);
    }
    for (const [, target] of text.matchAll(/"\$ref":"([^"]*)"/g)) {
      expect(components.schemas).toHaveProperty([target!.replace('#/components/schemas/', '')]);
    }
  });

  it('is closed to a token for another run', async () => {
    const { id } = await server.run(SCENARIO);
    const { secret } = await server.issue({ name: 'guest', role: 'operator', run: id });
    for (const route of ALL_ROUTES.filter(
      ({ roles, id }) => roles !== 'anyone' && id !== 'whoAmI',
    )) {
      expect(await statusOf(route, secret), route.id).toBe(403);
    }
    expect((await send(`${server.url}/v1/runs/${id}/report`, secret)).status).toBe(200);
  });
});

describe('a token', () => {
  const me = (token: string, url = server.url) => send(`${url}/v1/me`, token);

  it('stops at once on another replica when it is revoked, and when it expires', async () => {
    const [revoked, expired] = [
      await server.issue({ name: 'one', role: 'observer' }),
      await server.issue({ name: 'two', role: 'observer', days: 1 }),
    ];
    for (const { secret } of [revoked, expired])
      expect((await me(secret, server.replicaUrl)).ok).toBe(true);
    await server.operator.call(api.revokeToken, { params: { token: revoked.id } });
    await server.database.query(`update tokens set expires = expires - interval '1 day 1 second'`);
    for (const { secret } of [revoked, expired])
      expect((await me(secret, server.replicaUrl)).status).toBe(401);
  });

  it('that is revoked gets nothing more from a stream that it had open', async () => {
    const run = await server.run(scenarioWith(), true);
    const { id, secret } = await server.issue({ name: 'leaver', role: 'observer' });
    const stream = await send(`${server.url}/v1/runs/${run.id}/stream`, secret);
    await server.operator.call(api.revokeToken, { params: { token: id } });
    await server.operator.call(api.addCycle, { params: { run: run.id }, upload: DEFAULT_CYCLE });
    expect(await stream.text()).not.toContain('declared');
  });

  it('from the OIDC issuer signs in', async () => {
    const token = await issuer.sign({ clearfall_role: 'member', clearfall_member: 'C' });
    expect(await (await me(token)).json()).toEqual({ name: 'user-1', role: 'member', member: 'C' });
  });

  it('is in neither the database, the list nor the log', async () => {
    await send(
      `${server.url}/v1/runs/${tokens.observer}?access_token=${tokens.feed}`,
      tokens.member,
    );
    const rows = await server.database.query(`select *, encode(hash, 'escape') from tokens`);
    const kept = JSON.stringify([rows, await server.operator.call(api.listTokens, {}), server.log]);
    expect(kept).toContain('Answered a request');
    for (const secret of [OPERATOR_TOKEN, ...Object.values(tokens)])
      expect(kept).not.toContain(secret);
  });
});

describe('a member', () => {
  const OTHERS = /C-desk|C-client|54321|3334\b|987654321|"owner": ?"(C|CME)"/;
  const raw = async (path: string, role: api.Role) =>
    (await send(server.url + path, tokens[role])).text();

  it("gets its own rows and none of another's, by report, log or stream", async () => {
    const { id } = await server.run(SCENARIO);
    for (const part of [
      'report',
      'events?limit=500',
      'stream',
      'tables/charges',
      'tables/tear-ups',
    ]) {
      expect(await raw(`/v1/runs/${id}/${part}`, 'observer'), part).toMatch(/C-desk/);
      const seen = await raw(`/v1/runs/${id}/${part}`, 'member');
      expect(seen, part).toContain('B-desk');
      expect(seen, part).not.toMatch(OTHERS);
    }
    api.Report.parse(JSON.parse(await raw(`/v1/runs/${id}/report`, 'member')));
  });

  it('gets the workbook of its own report', async () => {
    const path = `/v1/runs/${(await server.run(SCENARIO)).id}`;
    const workbook = await send(`${server.url}${path}/workbook`, tokens.member);
    const own = resultsWorkbook(JSON.parse(await raw(`${path}/report`, 'member')));
    expect(new Uint8Array(await workbook.arrayBuffer())).toEqual(new Uint8Array(own));
    expect(api.getResultTable.params.shape.table.options).toEqual(RESULT_TABLES);
  });

  it("gains nothing by the clearing house's id", async () => {
    const { id } = await server.run(SCENARIO);
    const { secret } = await server.issue({ name: 'odd', role: 'member', member: 'CME' });
    expect(await raw(`/v1/runs/${id}/report`, 'observer')).toContain('"owner":"CME"');
    expect(await (await send(`${server.url}/v1/runs/${id}/report`, secret)).text()).not.toContain(
      '"owner"',
    );
  });

  it("cannot tell another's account from none by asking for its explanation", async () => {
    const path = `/v1/runs/${(await server.run(SCENARIO)).id}/explanations`;
    expect(await raw(`${path}/B`, 'member')).toContain('802.B');
    expect(await raw(`${path}/B`, 'member')).not.toMatch(OTHERS);
    expect(await raw(`${path}/C-desk`, 'observer')).toContain('C-desk');
    for (const party of ['C', 'C-desk', 'C%2Ffutures']) {
      expect(await raw(`${path}/${party}`, 'member')).toBe(await raw(`${path}/nobody`, 'member'));
    }
  });

  it('is not told why a run was rejected or failed', async () => {
    const rejected = await server.run(scenarioWith(DEFAULT_CYCLE, FORBIDDEN_CYCLE));
    server.fault.on = true;
    const failed = await server.run(SCENARIO).finally(() => (server.fault.on = false));
    expect([rejected.reason, failed.reason]).toEqual([
      expect.stringContaining('only a portion'),
      expect.stringContaining('secret cause'),
    ]);
    const parts = ['', '/report', '/events', '/stream', '/explanations/B', '/scenario'];
    const paths = [rejected, failed].flatMap(({ id }) =>
      parts.map((part) => `/v1/runs/${id}${part}`),
    );
    for (const path of ['/v1/runs', ...paths]) {
      expect(await raw(path, 'member'), path).not.toMatch(/only a portion|secret cause|"reason"/);
    }
  });
});

describe('the limits', () => {
  it('refuse a large body, whether or not it states its length', async () => {
    const text = `# ${'x'.repeat(200_000)}`;
    for (const body of [text, new Blob([text]).stream()]) {
      const init = { method: 'POST', body, duplex: 'half' } as const;
      expect((await send(`${server.replicaUrl}/v1/runs`, tokens.operator, init)).status).toBe(413);
    }
  });

  it('slow one token and leave the others, and the probes, alone', async () => {
    const answers = [];
    for (let count = 0; count < 6; count++)
      answers.push(await send(`${server.replicaUrl}/v1/me`, tokens.feed));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 429]);
    expect(Number(answers[5]!.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await send(`${server.replicaUrl}/v1/me`, tokens.member)).status).toBe(200);
    for (let count = 0; count < 6; count++)
      expect((await send(`${server.replicaUrl}/health/live`)).ok).toBe(true);
  });
});
