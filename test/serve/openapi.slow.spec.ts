// Schemathesis, from .ci/requirements.txt, drives every route from the OpenAPI document. With
// `--mode long` it also tries each parameter's boundaries, and many more random requests.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Client } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { sweepUpload } from '../sweep/fixtures/inputs';
import { serve, TOKEN, type Served } from './built-cli';

const LONG = process.env.MODE === 'long';
const EFFORT = LONG
  ? ['--phases=examples,coverage,fuzzing', '--max-examples=25']
  : ['--phases=fuzzing', '--max-examples=4'];
const SCENARIO = readFileSync('examples/drill.yaml', 'utf8');

const folder = mkdtempSync(join(tmpdir(), 'clearfall-openapi-'));
const tokens = { operator: TOKEN, member: '' };
let server: Served;
let ids: Record<string, string>;

beforeAll(async () => {
  server = await serve(join(folder, 'data'));
  const client = new Client({ url: server.url, token: TOKEN });
  const submit = async (open: boolean) => {
    const { id } = await client.call(api.submitRun, { upload: SCENARIO, query: { open } });
    return (await client.call(api.getRun, { params: { run: id }, query: { wait: 30 } })).id;
  };
  const finished = async ({ id }: api.SweepSummary) =>
    (await client.call(api.getSweep, { params: { sweep: id }, query: { wait: 30 } })).id;
  const sweep = () => client.call(api.startSweep, { upload: sweepUpload(), query: { largest: 2 } });
  const drill = await client.call(api.openDrill, { upload: SCENARIO });
  const params = { run: drill.id };
  await client.call(api.actInDrill, { params, body: { type: 'open-cycle', script: 1 } });
  await client.call(api.actInDrill, {
    params,
    body: { type: 'declare-default', member: 'ATLANTIS' },
  });
  const lot = { type: 'put-up-lot' as const, accounts: ['ATLANTIS-house'], seconds: 3600 };
  await client.call(api.actInDrill, { params, body: lot });
  const positions = { params: { book: 'futures' }, upload: api.feedBook.upload.example };
  ids = {
    FINISHED: await submit(false),
    OPEN: await submit(true),
    SPARE_RUN: await submit(true),
    SWEEP: await finished(await sweep()),
    SPARE_SWEEP: (await sweep()).id,
    PATHS: await finished(
      await client.call(api.startPaths, { upload: sweepUpload(), query: { paths: 2 } }),
    ),
    RECEIPT: (await client.call(api.feedBook, positions)).id,
    DRILL: drill.id,
    INVITATION: (await client.call(api.invite, { params, body: { role: 'observer' } })).id,
  };
  const body = { name: 'Risk desk', role: 'member', member: 'LILLIPUT' } as const;
  tokens.member = (await client.call(api.issueToken, { body })).secret;
});

afterAll(async () => {
  await server?.end('SIGKILL');
  rmSync(folder, { recursive: true });
});

it.each(['member', 'operator'] as const)(
  'gives the %s no 5xx, and no reply that breaks the schema',
  async (role) => {
    const config = resolve('test/serve/schemathesis.toml');
    const args = ['--config-file', config, 'run', `${server.url}/openapi.json`, ...EFFORT];
    const env = { ...process.env, ...ids, TOKEN: tokens[role], NO_COLOR: '1' };
    const { failure, output } = await new Promise<{ failure: unknown; output: string }>((done) =>
      execFile(
        'schemathesis',
        args,
        { cwd: folder, env, maxBuffer: 2 ** 26 },
        (error, stdout, stderr) => done({ failure: error?.code, output: stdout + stderr }),
      ),
    );
    expect(failure, `${output}\n${server.output()}`).toBeUndefined();
  },
  LONG ? 3_600_000 : 300_000,
);

it('has got past the refusals of every route that only reads', async () => {
  const metrics = await (await fetch(`${server.url}/metrics`)).text();
  const { paths } = (await (await fetch(`${server.url}/openapi.json`)).json()) as {
    paths: Record<string, object>;
  };
  const unanswered = Object.keys(paths).filter((path) => {
    const route = path.replace(/\{(\w+)\}/g, ':$1');
    // A stream is cut off by its reader, and so is not counted.
    const counted = 'get' in paths[path]! && !path.endsWith('/stream');
    return counted && !metrics.includes(`method="GET",route="${route}",status="200"`);
  });
  expect(unanswered).toEqual([]);
});
