import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scenariosIn } from '../cluster/fixtures/submitting';
import { clearfall, serve, type Served } from './built-cli';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-'));
let server: Served;
beforeAll(async () => void (server = await serve(join(folder, 'data'))));
afterAll(async () => {
  await server.end('SIGTERM');
  rmSync(folder, { recursive: true });
});

// The cluster's suite puts the other cases through the same hosts.
const cases = ['test/cases/base', 'test/cases/irs-and-history'].flatMap(scenariosIn);

const bothWays = (...args: string[]) =>
  Promise.all([clearfall(['run', ...args]), clearfall(['run', ...args, '--server', server.url])]);

it.each([...cases, 'examples/march-2020/scenario.yaml'])(
  '%s gives the same bytes',
  async (path) => {
    const [local, served] = await bothWays(path, '--json');
    expect([local.status, served.status, served.stdout]).toEqual([0, 0, local.stdout]);
  },
);

function write(name: string, members: string | undefined, event: string): string {
  mkdirSync(join(folder, name, 'tables'), { recursive: true });
  if (members) writeFileSync(join(folder, name, 'tables/members.csv'), `id,baseFund\n${members}\n`);
  const path = join(folder, name, 'scénario.yaml');
  const accounts = '[{ id: A-house, member: A }, { id: B-house, member: B }]';
  const events = `    events:\n      - { type: default, member: A }\n      - ${event}\n`;
  writeFileSync(
    path,
    `members: tables/members.csv\naccounts: ${accounts}\ncycles:\n  - date: 2020-04-20\n${events}`,
  );
  return path;
}

const MEMBERS = 'A,1m\nB,300m';
const LOSS = '{ type: loss, account: A-house, amount: 200m }';

it('sends the tables that a scenario names, and prints the same summary', async () => {
  const [local, served] = await bothWays(write('tables', MEMBERS, LOSS));
  expect([served.status, served.stdout]).toEqual([0, local.stdout]);
  expect(served.stderr).toContain('1 of 1 cycles');
});

it.each([
  ['a rejected event', MEMBERS, '{ type: haircut-days, days: 99 }'],
  ['an unknown key', MEMBERS, LOSS.replace('amount', 'amont')],
  ['a bad cell', 'A,1m\nB,plenty', LOSS],
  ['a missing table', undefined, LOSS],
])('%s gives the same message and exit status 2', async (name, members, event) => {
  const [local, served] = await bothWays(write(name, members, event), '--json');
  expect([local.status, served.status, served.stdout]).toEqual([2, 2, '']);
  expect(served.stderr.replace(/^Run .*\n/gm, '')).toBe(local.stderr);
});

it('says what is wrong with the token or the address', async () => {
  const args = ['run', cases[0]!, '--server'];
  for (const CLEARFALL_TOKEN of ['', 'wrong']) {
    const ran = await clearfall([...args, server.url], { CLEARFALL_TOKEN });
    expect([ran.status, ran.stderr]).toEqual([2, expect.stringMatching(/^CLEARFALL_TOKEN: /)]);
  }
  expect((await clearfall([...args, 'no address'])).status).toBe(2);
});

it('serves its API page from its own files', async () => {
  const page = await (await fetch(`${server.url}/docs`)).text();
  const files = [...page.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => path);
  expect(files).toHaveLength(3);
  for (const path of files) expect((await fetch(`${server.url}/${path}`)).status).toBe(200);
});
