import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client, follow } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { afterAll, expect, it } from 'vitest';
import { SCENARIO } from '../../apps/gateway/src/fixtures/scenarios';
import { clearfall, serve, TOKEN, type Served } from './built-cli';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-'));
const data = join(folder, 'data');
let server: Served;
afterAll(async () => {
  await server.end('SIGKILL');
  rmSync(folder, { recursive: true });
});

const me = (token: string) =>
  fetch(`${server.url}/v1/me`, { headers: { authorization: `Bearer ${token}` } });

it('binds to loopback and, given no token, makes one and prints it', async () => {
  server = await serve(data, { CLEARFALL_TOKEN: '' });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const made = /CLEARFALL_TOKEN=(\S+)/.exec(server.output())?.[1] ?? '';
  expect([(await me(made)).status, (await me(TOKEN)).status]).toEqual([200, 401]);
});

it('refuses a second serve on its folder, by any name', async () => {
  symlinkSync(data, join(folder, 'link'));
  const second = await clearfall(['serve', '--port', '0', '--data', join(folder, 'link')]);
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining('already in use')]);
});

it('says when its port is taken', async () => {
  const second = await clearfall([
    'serve',
    '--port',
    new URL(server.url).port,
    '--data',
    join(folder, 'other'),
  ]);
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining('--port')]);
});

it('stops cleanly, and has tokens issued while it is stopped and revoked while it runs', async () => {
  expect(await server.end('SIGTERM')).toBe(0);
  const issued = await clearfall([
    'token',
    'issue',
    '--data',
    data,
    '--role',
    'member',
    '--member',
    'B',
  ]);
  server = await serve(data);
  expect(await (await me(issued.stdout.trim())).json()).toMatchObject({
    role: 'member',
    member: 'B',
  });
  const [id = ''] = (await clearfall(['token', 'list', '--server', server.url])).stdout.split(' ');
  const revoked = await clearfall(['token', 'revoke', id], {
    CLEARFALL_PORT: new URL(server.url).port,
  });
  expect(revoked.stdout).toContain('revoked');
  expect((await me(issued.stdout.trim())).status).toBe(401);
  expect(server.output()).not.toContain(TOKEN);
});

it('finishes every accepted run through kill -9, with its followers still following', async () => {
  const client = new Client({ url: server.url, token: TOKEN, patience: 60_000 });
  const lastStatus = async (run: string) => {
    let status;
    for await (const update of follow(client, run)) if ('run' in update) status = update.run.status;
    return status;
  };
  const submit = async () => (await client.call(api.submitRun, { upload: SCENARIO })).id;
  const first = await submit();
  await lastStatus(first);
  const expected = await client.text(api.getReport, { params: { run: first } });
  const runs = [first];
  const endings = [];
  for (let kills = 0; kills < 2; kills++) {
    const batch = await Promise.all(Array.from({ length: 15 }, submit));
    endings.push(...batch.map(lastStatus));
    runs.push(...batch);
    expect((await client.call(api.listRuns, { query: { status: 'running' } })).runs).not.toEqual(
      [],
    );
    await server.end('SIGKILL');
    server = await serve(data, {}, new URL(server.url).port);
  }
  expect(new Set(await Promise.all(endings))).toEqual(new Set(['finished']));
  for (const run of runs)
    expect(await client.text(api.getReport, { params: { run } })).toBe(expected);
});
