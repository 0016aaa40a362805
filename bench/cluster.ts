// Times runs through real Kafka and PostgreSQL, beside the same work in one process, and measures
// the idle services beside an idle Node. Run `npm run build` first.
// usage: npx tsx bench/cluster.ts [SCENARIO]   (with a scenario, times only that one)
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@clearfall/client';
import { runScenario } from '@clearfall/engine';
import { buildReport, serialiseReport } from '@clearfall/report';
import { loadScenarioFile } from '@clearfall/scenario';
import { metricOf } from '../test/cluster/fixtures/observe';
import { Seeded } from '../test/cluster/fixtures/seeded';
import { clientOf, outputOf, submit, uploadFor } from '../test/cluster/fixtures/submitting';
import { type Example, Traffic } from '../test/cluster/fixtures/traffic';
import { Cluster, SERVICES } from '../tools/cluster';

const MARCH_2020 = 'examples/march-2020/scenario.yaml';
const THREE_CYCLES = 'test/cases/base/the-committee-lets-haircuts-pay-for-an-auction.yaml';
const IN_FLIGHT = 64;
const SECONDS = { warmUp: 10, busy: 15, settle: 20, idle: 10 };

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function inProcess(path: string): Promise<string> {
  const { scenario } = await loadScenarioFile(path);
  return serialiseReport(buildReport(scenario, runScenario(scenario).entries));
}

async function exampleOf(path: string): Promise<Example> {
  return { path, upload: await uploadFor(path), expected: await inProcess(path) };
}

async function latency(client: Client, path: string, rounds: number): Promise<void> {
  const { upload, expected } = await exampleOf(path);
  const times: number[] = [];
  while (times.length < rounds) {
    const run = async (): Promise<void> => {
      const output = await outputOf(client, await submit(client, upload));
      if (output !== expected) throw new Error(`The cluster gave ${output.slice(0, 300)}`);
    };
    times.push(await seconds(run));
  }
  const baseline = await seconds(() => inProcess(path));
  console.log(`${path}, from upload to report`);
  console.log(`  cluster, from cold: ${times.map((time) => time.toFixed(2)).join(', ')} s`);
  console.log(`  one process: ${baseline.toFixed(2)} s`);
}

function ofEach(cluster: Cluster, metric: string): Promise<number[]> {
  return Promise.all(SERVICES.map((service) => metricOf(cluster.replica(service), metric)));
}

/** Each service's CPU seconds while the work goes on. */
async function cpuDuring(cluster: Cluster, work: () => Promise<unknown>): Promise<number[]> {
  const before = await ofEach(cluster, 'process_cpu_seconds_total');
  await work();
  const after = await ofEach(cluster, 'process_cpu_seconds_total');
  return after.map((total, index) => total - (before[index] ?? NaN));
}

async function throughput(cluster: Cluster, client: Client): Promise<void> {
  const traffic = new Traffic(client, [await exampleOf(THREE_CYCLES)], IN_FLIGHT, new Seeded(''));
  await sleep(SECONDS.warmUp * 1000);
  let [runs, elapsed] = [0, 0];
  const cpu = await cpuDuring(cluster, async () => {
    const before = traffic.ended;
    elapsed = await seconds(() => sleep(SECONDS.busy * 1000));
    runs = traffic.ended - before;
  });
  await traffic.stop();
  if (traffic.wrong.length > 0) throw new Error(traffic.wrong.join('\n'));
  const baseline = await seconds(async () => {
    for (let round = 0; round < 100; round++) await inProcess(THREE_CYCLES);
  });
  const each = SERVICES.map(
    (name, at) => `${name} ${((1000 * (cpu[at] ?? NaN)) / runs).toFixed(1)}`,
  );
  console.log(`Three-cycle runs, ${IN_FLIGHT} in flight (target: 10 a second)`);
  console.log(`  cluster: ${(runs / elapsed).toFixed(1)} a second`);
  console.log(`  CPU ms a run: ${each.join(', ')}`);
  console.log(`  one process: ${(100 / baseline).toFixed(1)} a second`);
}

async function idleness(cluster: Cluster, when: string): Promise<void> {
  await sleep(SECONDS.settle * 1000);
  const cpu = await cpuDuring(cluster, () => sleep(SECONDS.idle * 1000));
  const memory = await ofEach(cluster, 'process_resident_memory_bytes');
  const megabytes = (bytes = NaN): string => `${(bytes / 1e6).toFixed(0)} MB`;
  console.log(`Idle, ${when} (target: under 3% of a core and 200 MB)`);
  SERVICES.forEach((service, at) => {
    const share = (100 * (cpu[at] ?? NaN)) / SECONDS.idle;
    console.log(`  ${service.padEnd(20)}${share.toFixed(1)}%  ${megabytes(memory[at])}`);
  });
  const bare = execFileSync(process.execPath, ['-p', 'String(process.memoryUsage.rss())']);
  console.log(`  ${'bare Node'.padEnd(26)}${megabytes(Number(bare))}`);
}

const cluster = await Cluster.start();
try {
  const [client, scenario] = [clientOf(cluster), process.argv[2]];
  if (scenario) await latency(client, scenario, 2);
  else {
    await idleness(cluster, 'after starting');
    console.log('Target for the next: under 2 s');
    await latency(client, MARCH_2020, 5);
    await throughput(cluster, client);
    await idleness(cluster, 'after that load');
  }
} finally {
  await cluster.stop();
}
