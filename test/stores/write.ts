// Writes this release's stores, from the built product. See docs/compatibility.md.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Cluster } from '../../tools/cluster';
import { runTool } from '../../tools/cluster/downloads';
import { startLocally } from '../../tools/cluster/infrastructure';
import { clearfall, serve, TOKEN } from '../serve/built-cli';
import { call, packFolder, type Server, type Stored, STORES } from './store';

async function fill(server: Server): Promise<Stored> {
  const json = async (path: string, body?: object) => JSON.parse(await call(server, path, body));
  const command = async (line: string) => {
    const args = [...line.split(' '), '--server', server.url];
    const { status, stderr } = await clearfall(args, { CLEARFALL_TOKEN: server.token });
    if (status !== 0) throw new Error(stderr);
  };
  await command('run examples/march-2020/scenario.yaml');
  const run = (await json('/v1/runs')).runs[0].id;
  await command('sweep examples/sweep/book.yaml --shocks examples/sweep/shocks.csv');
  const sweep = (await json('/v1/sweeps')).sweeps[0].id;
  await command('feed futures examples/april-2020/positions.csv --date 2020-04-17');
  const { secret } = await json('/v1/tokens', {
    role: 'member',
    member: 'LAPUTA',
    name: 'Risk desk',
  });
  const member = { ...server, token: secret };

  const upload = new FormData();
  upload.set('scenario', new Blob([readFileSync('examples/drill.yaml')]), 'drill.yaml');
  const drill = (await json('/v1/drills', upload)).id;
  for (const [by, action] of [
    [server, { type: 'open-cycle', script: 1 }],
    [server, { type: 'declare-default', member: 'ATLANTIS' }],
    [server, { type: 'put-up-lot', accounts: ['ATLANTIS-house'], share: '25%', seconds: 600 }],
    [member, { type: 'bid', lot: 1, premium: '55m' }],
    [server, { type: 'close-lot', lot: 1 }],
    [server, { type: 'settle-cycle' }],
    [server, { type: 'open-cycle', script: 2 }],
    [member, { type: 'contribution', amount: '20m' }],
  ] as const) {
    await call(by, `/v1/drills/${drill}/actions`, action);
  }

  const forBoth = [
    ...['', '/report', '/events', '/tables/charges'].map((part) => `/v1/runs/${run}${part}`),
    ...['', '/report'].map((part) => `/v1/sweeps/${sweep}${part}`),
    ...['', '/record', '/book'].map((part) => `/v1/drills/${drill}${part}`),
  ];
  const forOperator = [
    `/v1/runs/${run}/scenario`,
    `/v1/drills/${drill}/script/3`,
    '/v1/books/futures/versions',
    '/v1/books/futures/versions/1/positions',
    '/v1/tokens',
  ];
  const answers = (by: Server, paths: string[]) =>
    paths.map(async (path) => ({ path, asMember: by === member, text: await call(by, path) }));
  const asked = [...answers(server, [...forBoth, ...forOperator]), ...answers(member, forBoth)];
  return { drill, secret, answers: await Promise.all(asked) };
}

const release = join(STORES, JSON.parse(readFileSync('package.json', 'utf8')).version);
// Not recursive, so that a release's stores are never written twice.
mkdirSync(release);
const save = (name: string, stored: Stored) =>
  writeFileSync(join(release, `${name}.json.gz`), gzipSync(JSON.stringify(stored)));

const folder = mkdtempSync(join(tmpdir(), 'clearfall-store-'));
const served = await serve(folder);
save('serve', await fill({ url: served.url, token: TOKEN }).finally(() => served.end('SIGTERM')));
writeFileSync(join(release, 'serve.zip.br'), packFolder(folder));
rmSync(folder, { recursive: true });

// Locally, because pg_dump refuses a server that is newer than itself.
const cluster = await Cluster.start({ infrastructure: startLocally });
try {
  save('cluster', await fill(cluster));
  const dump = join(release, 'cluster.dump');
  await runTool('pg_dump', ['--format=custom', `--file=${dump}`, cluster.postgres.url]);
} finally {
  await cluster.stop();
}
