// `--server`, on the built `serve` with its worker threads.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { clearfall, serve, type Served, TOKEN } from '../serve/built-cli';
import { BOOK, EXAMPLE, PRICES, SWAP_BOOK, sweepUpload } from './fixtures/inputs';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-'));
const PATIENTLY = { timeout: 90_000, interval: 100 };
const ONE_THREAD = { CLEARFALL_SWEEP_THREADS: '1' };
let server: Served;
let client: Client;

beforeAll(async () => {
  server = await serve(join(folder, 'data'), ONE_THREAD);
  client = new Client({ url: server.url, token: TOKEN, patience: 60_000 });
});
afterAll(async () => {
  await server.end('SIGKILL');
  rmSync(folder, { recursive: true });
});

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function onServer(args: string[]) {
  const ran = await clearfall([...args, '--server', server.url]);
  return { ...ran, stderr: ran.stderr.replace(/^Sweep \S+: started\n/, '') };
}

const running = async () =>
  (await client.call(api.listSweeps, { query: { status: 'running' } })).sweeps;
const words = (text: string) => text.split(' ');
const prices = file('prices.csv', PRICES);
const swaps = file('swaps.yaml', SWAP_BOOK);

it.each([
  [0, 'statistics', ['sweep', ...EXAMPLE, ...words('--defaults 3 --statistics --json')]],
  [0, 'a summary of a sample', ['sweep', ...EXAMPLE, ...words('--sample 4 --seed 3 --threads 2')]],
  [
    0,
    'a reverse stress test',
    ['reverse', ...EXAMPLE, ...words('--among ALDER --among FIR --json')],
  ],
  [
    0,
    'paths from history',
    [
      'paths',
      BOOK,
      '--history',
      `CL=${prices}#CL`,
      ...words('--horizon 1-2 --factor 250% --paths 60 --staggered --json'),
    ],
  ],
  [
    0,
    'a book in tables',
    [
      'sweep',
      'examples/april-2020/scenario.yaml',
      '--shocks',
      file('oil.csv', 'shock;CL\nfall;-55,9\n'),
      '--json',
    ],
  ],
  [
    0,
    'swaps',
    ['sweep', swaps, '--shocks', file('rates.csv', 'shock,10Y\nup,3\ndown,-1\n'), '--json'],
  ],
  [2, 'a refused shock', ['sweep', swaps, '--shocks', file('wild.csv', 'shock,10Y\nwild,900\n')]],
  [
    2,
    'a doubtful date',
    [
      'sweep',
      BOOK,
      '--history',
      file('dates.csv', 'Date,CL\n01/02/2024,80\n02/02/2024,81\n01/03/2024,82\n02/01/2024,79\n'),
    ],
  ],
  [2, 'a missing file', ['sweep', BOOK, '--shocks', join(folder, 'none.csv')]],
  [2, 'too many trials', ['paths', ...EXAMPLE, '--paths', '1e8']],
])('ends with status %i and the local bytes for %s', async (status, _, args) => {
  const [local, served] = await Promise.all([clearfall(args), onServer(args)]);
  expect(local.status, local.stderr).toBe(status);
  expect(served).toEqual(local);
});

it('finishes a run and a small sweep beside one that would take hours, until that is cancelled', async () => {
  const { id } = await client.call(api.startPaths, {
    upload: sweepUpload(),
    query: { paths: 4e6 },
  });
  await expect.poll(async () => (await running())[0]?.slicesDone, PATIENTLY).toBeGreaterThan(0);
  expect(await onServer(['run', 'examples/first-default.yaml'])).toMatchObject({ status: 0 });
  expect(await onServer(['sweep', ...EXAMPLE])).toMatchObject({ status: 0 });
  expect(await running()).toMatchObject([{ id }]);
  await client.call(api.cancelSweep, { params: { sweep: id } });
  expect(await running()).toEqual([]);
});

it('finishes a sweep through kill -9 and a clean stop, with its command still waiting', async () => {
  const args = ['paths', ...EXAMPLE, '--paths', '1200', '--json'];
  const served = onServer(args);
  let done = 0;
  for (const [signal, status] of [
    ['SIGKILL', null],
    ['SIGTERM', 0],
  ] as const) {
    const before = done;
    await expect
      .poll(async () => (done = (await running())[0]?.slicesDone ?? 0), {
        ...PATIENTLY,
        interval: 20,
      })
      .toBeGreaterThan(before);
    expect(await server.end(signal)).toBe(status);
    server = await serve(join(folder, 'data'), ONE_THREAD, new URL(server.url).port);
  }
  expect(await served).toEqual(await clearfall(args));
});
