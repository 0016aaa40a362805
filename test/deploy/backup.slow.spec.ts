import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Cluster, SERVICES, type ClusterOptions } from '../../tools/cluster';
import { runTool } from '../../tools/cluster/downloads';
import { startLocally } from '../../tools/cluster/infrastructure';
import { expectExampleToRun } from './example-run';

// Locally, because pg_dump refuses a server that is newer than itself.
async function start(options: ClusterOptions): Promise<Cluster> {
  const cluster = await Cluster.start({ ...options, infrastructure: startLocally });
  onTestFinished(() => cluster.stop());
  return cluster;
}

async function read({ url, token }: Cluster, path: string): Promise<string> {
  const response = await fetch(url + path, { headers: { authorization: `Bearer ${token}` } });
  expect(response.status).toBe(200);
  return response.text();
}

it('restores a dump beside an empty Kafka, keeps its reports, and takes new runs', async () => {
  const old = await start({});
  await expectExampleToRun(old.url, old.token);
  const path = `/v1/runs/${JSON.parse(await read(old, '/v1/runs')).runs[0].id}/report`;
  const report = await read(old, path);
  const dump = join(old.folder, 'clearfall.dump');
  await runTool('pg_dump', ['--format=custom', `--file=${dump}`, old.postgres.url]);

  const fresh = await start({ services: [] });
  await runTool('pg_restore', ['--clean', '--if-exists', `--dbname=${fresh.postgres.url}`, dump]);
  await old.stop();
  await Promise.all(SERVICES.map((service) => fresh.addReplica(service)));
  expect(await read(fresh, path)).toBe(report);
  await expectExampleToRun(fresh.url, fresh.token);
});
