import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Cluster, query, SERVICES } from '../../../tools/cluster';
import { FAULTS, moreRunsEnd } from '../fixtures/faults';
import { localOutput } from '../fixtures/local-run';
import { logOf, PATIENTLY } from '../fixtures/observe';
import { Seeded } from '../fixtures/seeded';
import { clientOf, scenariosIn, uploadFor } from '../fixtures/submitting';
import { type Example, Traffic } from '../fixtures/traffic';

const SEED = process.env.FAULT_SEED ?? '1';
const ROUNDS = Number(process.env.FAULT_ROUNDS ?? (process.env.MODE === 'long' ? 10 : 1));
const LEAST_IN_FLIGHT = 50;
/** More than the least, because some are always between one run and the next. */
const ANALYSTS = 64;

/** The seed fixes the order of the faults, their pauses and the scenarios, but not the timing. */
export function underFaults(cluster: () => Cluster): void {
  const random = new Seeded(SEED);
  const plan = Array.from({ length: ROUNDS }, () => random.shuffled(FAULTS)).flat();
  const countRuns = async () =>
    Number((await query(cluster().postgres.url, 'select count(*) from gateway.runs'))[0]!.count);
  let traffic: Traffic;
  let runsBefore: number;

  beforeAll(async () => {
    const examples: Example[] = [];
    for (const path of scenariosIn('test/cases/base')) {
      examples.push({ path, upload: await uploadFor(path), expected: await localOutput(path) });
    }
    runsBefore = await countRuns();
    traffic = new Traffic(clientOf(cluster()), examples, ANALYSTS, new Seeded(`${SEED} traffic`));
  });
  afterAll(() => traffic.stop());

  it.each(plan)(`survives %s (seed ${SEED})`, async (_, inflict) => {
    await sleep(random.below(500));
    await expect
      .poll(() => traffic.inFlight.size, PATIENTLY)
      .toBeGreaterThanOrEqual(LEAST_IN_FLIGHT);
    await inflict({ cluster: cluster(), traffic, random });
    await moreRunsEnd(traffic);
  });

  it('ends every accepted run, once, with the bytes that run gives', async () => {
    await traffic.stop();
    expect(traffic.wrong).toEqual([]);
    expect(await countRuns()).toBe(runsBefore + traffic.ended);
  });

  it('then stops every service cleanly on SIGTERM, having logged nothing but JSON', async () => {
    const replicas = SERVICES.map((service) => cluster().replica(service));
    expect(await Promise.all(replicas.map((replica) => replica.stop()))).toEqual(
      replicas.map(() => 0),
    );
    for (const replica of replicas)
      expect(logOf(replica).at(-1)).toMatchObject({ message: 'Stopped' });
  });
}
