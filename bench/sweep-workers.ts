// One sweep on real Kafka and PostgreSQL, with two workers of one thread each beside one. Each figure
// is the whole of `clearfall sweep --server`. Run `npm run build` first.
import { setTimeout as sleep } from 'node:timers/promises';
import type { SweepReport } from '@clearfall/contracts';
import { metricOf } from '../test/cluster/fixtures/observe';
import { Cluster } from '../tools/cluster';
import {
  type Cost,
  flagsOf,
  lastOutput,
  LONG_SWEEP_SECONDS,
  LONGER_SWEEPS,
  makeBook,
  measure,
  sweepOf,
  verdict,
} from './books/books';

const book = makeBook({ members: 100, shocks: 5000, prices: process.env.PRICES });
const cluster = await Cluster.start({
  services: ['gateway', 'sweep'],
  settings: () => ({ CLEARFALL_SWEEP_THREADS: '1' }),
});

function sweep(options: Record<string, number>, runs?: number): Cost {
  const command = sweepOf(book, '--server', cluster.url, ...flagsOf(options));
  return measure(['env', `CLEARFALL_TOKEN=${cluster.token}`, ...command], runs);
}

const show = (what: string, { wall }: Cost): void =>
  console.log(`${what.padEnd(52)}${`${wall.toFixed(2)} s`.padStart(9)} wall`);

/** The first sweep pays for the threads' start, and for the group's sharing out of partitions. */
async function warmUp(): Promise<void> {
  await sleep(1000);
  sweep({ defaults: 2 }, 1);
}

try {
  await warmUp();
  for (const size of LONGER_SWEEPS) {
    const one = sweep(size);
    const printed = lastOutput();
    const { trials }: SweepReport = JSON.parse(printed);
    show(`${(trials / 1e6).toFixed(0)} million trials, one worker`, one);
    if (one.wall < LONG_SWEEP_SECONDS && size !== LONGER_SWEEPS.at(-1)) continue;

    const second = await cluster.addReplica('sweep');
    await warmUp();
    const two = sweep(size);
    if (lastOutput() !== printed) throw new Error('Two workers gave other bytes than one');
    // The sweep blocked this process, which has yet to see that its idle connections were closed.
    await sleep(100);
    const slices = await metricOf(second, 'clearfall_sweep_slices_total');
    show(`the same, two workers; the new one did ${slices} slices in all`, two);
    const ratio = one.wall / two.wall;
    verdict(`${ratio.toFixed(2)} times as fast`, 'at least 1.7', ratio >= 1.7);
    break;
  }
} finally {
  await cluster.stop();
}
