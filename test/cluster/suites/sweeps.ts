import type { Client } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { beforeAll, expect, it } from 'vitest';
import { type Cluster, query, type Replica } from '../../../tools/cluster';
import { clearfall } from '../../serve/built-cli';
import { EXAMPLE, sweepUpload } from '../../sweep/fixtures/inputs';
import { localOutput } from '../fixtures/local-run';
import { metricOf, PATIENTLY } from '../fixtures/observe';
import { clientOf, outputOf, submit, uploadFor } from '../fixtures/submitting';
import { Wiretap } from '../fixtures/wiretap';

const PATHS = 2000;
const SHORT_RUN = 'examples/first-default.yaml';

const slicesBy = (worker: Replica) => metricOf(worker, 'clearfall_sweep_slices_total');

export function sweeps(cluster: () => Cluster): void {
  let client: Client;
  beforeAll(() => void (client = clientOf(cluster())));

  const now = (sweep: string) => client.call(api.getSweep, { params: { sweep } });
  const start = async (paths: number) =>
    (await client.call(api.startPaths, { upload: sweepUpload(), query: { paths } })).id;

  it("gives the command line's bytes with --server", async () => {
    const args = ['sweep', ...EXAMPLE, '--statistics', '--json'];
    const { url, token } = cluster();
    const served = await clearfall([...args, '--server', url], { CLEARFALL_TOKEN: token });
    expect([served.status, served.stdout]).toEqual([0, (await clearfall(args)).stdout]);
  });

  it("redoes a killed worker's slices and counts each once, through a restart of the gateway", async () => {
    const [survivor, victim] = [cluster().replica('sweep'), await cluster().addReplica('sweep')];
    const tap = await new Wiretap(cluster().kafka.brokers).listen([api.SWEEP_SLICES.topic], false);
    const before = await slicesBy(survivor);
    const sweep = await start(PATHS);
    await expect.poll(() => slicesBy(victim), { ...PATIENTLY, interval: 20 }).toBeGreaterThan(1);
    expect(await metricOf(victim, 'clearfall_consumer_lag')).toBeGreaterThan(0);
    await victim.kill();
    await cluster().removeReplica(victim);
    expect(await now(sweep)).toMatchObject({ status: 'running' });

    const copies = tap.heard.map(({ key, value }) => ({ key, value }));
    await tap.producer.send({ topic: api.SWEEP_SLICES.topic, messages: copies });
    await tap.close();
    await cluster().replica('gateway').restart();

    const local = await clearfall(['paths', ...EXAMPLE, '--paths', `${PATHS}`, '--json']);
    await expect.poll(async () => (await now(sweep)).status, PATIENTLY).toBe('finished');
    expect(await client.text(api.getSweepReport, { params: { sweep } })).toBe(local.stdout);
    const { slices, slicesDone } = await now(sweep);
    expect(slicesDone).toBe(slices);
    expect((await slicesBy(survivor)) - before).toBeLessThan(slices);
  }, 240_000);

  it('finishes a run beside a sweep of hours, and leaves nothing of that once it is cancelled', async () => {
    const sweep = await start(4e6);
    await expect.poll(async () => (await now(sweep)).slicesDone, PATIENTLY).toBeGreaterThan(0);
    const run = await submit(client, await uploadFor(SHORT_RUN));
    expect(await outputOf(client, run)).toBe(await localOutput(SHORT_RUN));
    await client.call(api.cancelSweep, { params: { sweep } });
    const kept = 'select sweep from sweep.jobs union select sweep from sweep.results';
    await expect.poll(() => query(cluster().postgres.url, kept), PATIENTLY).toEqual([]);
    const lag = () => metricOf(cluster().replica('sweep'), 'clearfall_consumer_lag');
    await expect.poll(lag, PATIENTLY).toBe(0);
  });
}
