import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '@clearfall/client';
import {
  addCycle,
  closeRun,
  commandsOf,
  deleteRun,
  previewCycle,
  resumeRun,
  RULES_SERVICES,
  RUN_UPDATES,
  submitRun,
} from '@clearfall/contracts';
import { beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { type Cluster, query, roleOf } from '../../../tools/cluster';
import { writeLargeBook } from '../fixtures/large-book';
import { localOutput } from '../fixtures/local-run';
import { logOf, metricOf, PATIENTLY } from '../fixtures/observe';
import {
  clientOf,
  outputOf,
  refusalAsOutput,
  scenariosIn,
  settled,
  submit,
  uploadFor,
} from '../fixtures/submitting';
import { Wiretap } from '../fixtures/wiretap';

const JOURNALED = ['coordinator', ...RULES_SERVICES] as const;
const LONG_CASE = 'test/cases/base/three-days-of-haircuts-end-in-a-tear-up.yaml';

/** Runs through the gateway's HTTP API, with every service as its own process. */
export function wholeRuns(cluster: () => Cluster): void {
  let client: Client;
  beforeAll(() => void (client = clientOf(cluster())));

  const sql = (text: string) => query(cluster().postgres.url, text);
  const listen = (topic: string) => new Wiretap(cluster().kafka.brokers).listen([topic], false);
  const clusterOutput = async (path: string) =>
    submit(client, await uploadFor(path)).then((run) => outputOf(client, run), refusalAsOutput);

  it.concurrent.for([...scenariosIn('test/cases'), ...scenariosIn('examples')])(
    '%s gives the same bytes as run',
    async (path, { expect }) => {
      const [local, clustered] = await Promise.all([localOutput(path), clusterOutput(path)]);
      expect(clustered).toBe(local);
    },
  );

  it('passes a book of 200,000 positions through Kafka, in parts', async () => {
    const path = writeLargeBook(join(cluster().folder, 'large-book'), 200_000);
    const tap = await listen(commandsOf('settlement').topic);
    const [local, clustered] = await Promise.all([localOutput(path), clusterOutput(path)]);
    await tap.close();
    expect(local).toContain('"gains-haircut"');
    expect(clustered.slice(0, 500)).toBe(local.slice(0, 500));
    expect(clustered === local).toBe(true);
    const parts = tap.heard.map(({ headers }) => headers['clearfall-part']);
    expect(parts).toContainEqual(expect.stringMatching(/ 2\/\d+$/));
  });

  it('takes a run one cycle at a time, and reports at each what run would', async () => {
    const { cycles, ...book } = parse(readFileSync(LONG_CASE, 'utf8')) as { cycles: object[] };
    const setup = { rulebook: '2025-01-02', ...book };
    const params = { run: await submit(client, JSON.stringify({ ...setup, cycles: [] }), true) };
    const path = (count: number) => join(cluster().folder, `first-${count}-cycles.json`);
    for (const [index, cycle] of cycles.entries()) {
      writeFileSync(
        path(index + 1),
        JSON.stringify({ ...setup, cycles: cycles.slice(0, index + 1) }),
      );
      const [local, upload] = [await localOutput(path(index + 1)), JSON.stringify(cycle)];
      await settled(client, params.run);
      expect(await client.text(previewCycle, { params, upload })).toBe(local);
      await client.call(addCycle, { params, upload });
      expect(await outputOf(client, params.run)).toBe(local);
    }
    await client.call(closeRun, { params });
    expect(await outputOf(client, params.run)).toBe(await localOutput(path(cycles.length)));
  });

  it('fails a run that a service cannot journal, says why, and resumes it', async () => {
    await sql('alter table waterfall.journal add constraint jammed check (false) not valid');
    const run = await submit(client, await uploadFor(LONG_CASE));
    const failed = await settled(client, run).finally(() =>
      sql('alter table waterfall.journal drop constraint jammed'),
    );
    const reason = expect.stringMatching(/^waterfall, step \d+: .*"jammed"/);
    expect(failed).toMatchObject({ status: 'failed', reason });
    const deadLetter = expect.objectContaining({ message: 'Dead letter', run });
    expect(logOf(cluster().replica('waterfall'))).toContainEqual(deadLetter);
    await client.call(resumeRun, { params: { run } });
    await expect.poll(() => outputOf(client, run), PATIENTLY).toBe(await localOutput(LONG_CASE));
  });

  it("carries a request's trace through every service and back", async () => {
    const tap = await listen(RUN_UPDATES.topic);
    const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
    const headers = { traceparent: `00-${traceId}-00f067aa0ba902b7-01` } as object;
    const { id } = await client.call(submitRun, { upload: await uploadFor(LONG_CASE), headers });
    const last = () =>
      tap.about(RUN_UPDATES.topic, id).find(({ value }) => value.includes('"phase":"finished"'));
    await expect.poll(last, PATIENTLY).toBeDefined();
    await tap.close();
    expect(last()!.headers.traceparent).toContain(traceId);
  });

  it("purges a deleted run from every service's journal", async () => {
    const run = await submit(client, await uploadFor(LONG_CASE));
    await settled(client, run);
    const rowsOf = (service: string) =>
      `select '${service}' as service from ${roleOf(service)}.journal where run = '${run}' and sequence >= 0`;
    const holders = () => sql(JOURNALED.map(rowsOf).join(' union '));
    expect((await holders()).length).toBeGreaterThanOrEqual(5);
    await client.call(deleteRun, { params: { run } });
    await expect.poll(holders, PATIENTLY).toEqual([]);
  });

  it.each(JOURNALED)('%s ends with no run in memory and no lag', async (service) => {
    const replica = cluster().replica(service);
    await expect.poll(() => metricOf(replica, 'clearfall_runs_in_memory'), PATIENTLY).toBe(0);
    await expect.poll(() => metricOf(replica, 'clearfall_consumer_lag'), PATIENTLY).toBe(0);
    expect(await metricOf(replica, 'clearfall_step_seconds_count')).toBeGreaterThan(0);
  });
}
