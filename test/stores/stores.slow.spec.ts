import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Cluster, SERVICES } from '../../tools/cluster';
import { runTool } from '../../tools/cluster/downloads';
import { startLocally } from '../../tools/cluster/infrastructure';
import { expectExampleToRun } from '../deploy/example-run';
import { clearfall, serve, TOKEN } from '../serve/built-cli';
import { call, type Server, type Stored, STORES, unpackFolder } from './store';

/** Words for people, which a later release may put otherwise. */
const NO_PROMISE = new Set(['arithmetic', 'sentence', 'text']);
const facts = (text: string) =>
  JSON.parse(text, (key, value) => (NO_PROMISE.has(key) ? undefined : value));

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'clearfall-store-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function expectWhole(server: Server, file: string): Promise<void> {
  const { drill, secret, answers }: Stored = JSON.parse(`${gunzipSync(readFileSync(file))}`);
  expect(answers.length).toBeGreaterThan(20);
  for (const { path, asMember, text } of answers) {
    const now = await call(asMember ? { ...server, token: secret } : server, path);
    if (text.startsWith('{')) expect(facts(now), path).toMatchObject(facts(text));
    else expect(now, path).toBe(text);
  }

  // The drill was left with a sealed bid won in its first cycle, and an offer in its draft.
  await call(server, `/v1/drills/${drill}/actions`, { type: 'settle-cycle' });
  const report = await call(server, `/v1/runs/${drill}/report`);
  expect(JSON.parse(report).charges).toContainEqual(
    expect.objectContaining({
      layer: 'voluntary-contribution',
      party: 'LAPUTA',
      amount: '20000000.00',
      cycle: 2,
    }),
  );
  const exported = join(temporaryFolder(), 'drill.yaml');
  writeFileSync(exported, await call(server, `/v1/drills/${drill}/scenario`));
  expect((await clearfall(['run', exported, '--json'])).stdout).toBe(report);

  const again = ['examples/april-2020/positions.csv', '--date', '2020-04-20'];
  const fed = await clearfall(['feed', 'futures', ...again, '--server', server.url], {
    CLEARFALL_TOKEN: server.token,
  });
  expect(fed.status).toBe(0);
  expect(JSON.parse(await call(server, '/v1/books/futures/versions')).versions).toHaveLength(2);
  await expectExampleToRun(server.url, server.token);
}

const releases = readdirSync(STORES).filter((name) => /^\d/.test(name));

it("keeps this release's stores", () => {
  expect(releases).toContain(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

describe.each(releases)('what release %s stored', (release) => {
  const file = (name: string) => join(STORES, release, name);

  it('opens on PGlite, and carries on', async () => {
    const folder = temporaryFolder();
    unpackFolder(readFileSync(file('serve.zip.br')), folder);
    const served = await serve(folder);
    await expectWhole({ url: served.url, token: TOKEN }, file('serve.json.gz')).finally(() =>
      served.end('SIGTERM'),
    );
  });

  it('is restored on PostgreSQL beside an empty Kafka, and carries on', async () => {
    const cluster = await Cluster.start({ services: [], infrastructure: startLocally });
    onTestFinished(() => cluster.stop());
    const into = `--dbname=${cluster.postgres.url}`;
    await runTool('pg_restore', ['--clean', '--if-exists', into, file('cluster.dump')]);
    await Promise.all(SERVICES.map((service) => cluster.addReplica(service)));
    await expectWhole(cluster, file('cluster.json.gz'));
  });
});
