// `npm run cluster`: Kafka, PostgreSQL and every service, until Ctrl-C.
import { setTimeout as sleep } from 'node:timers/promises';
import { Cluster } from './cluster';
import { startCompose } from './compose';
import { runTool } from './downloads';
import { startLocally, usesDocker } from './infrastructure';
import { isFree, LOOPBACK } from './ports';
import type { Replica } from './replica';
import { newSecret } from './secrets';
import { SERVICES } from './services';

const BUILD = ['--import=tsx', 'tools/build/main.ts'];

async function chosenPort(): Promise<number> {
  const text = process.env.CLEARFALL_PORT || '8080';
  const port = Number(text);
  if (!/^\d+$/.test(text) || port < 1 || port > 65_535) {
    throw new Error(`CLEARFALL_PORT is "${text}": it must be a number from 1 to 65535.`);
  }
  if (!(await isFree(port))) throw new Error(`Port ${port} is in use: set CLEARFALL_PORT.`);
  return port;
}

/** Does for a dead process what Compose or Kubernetes would. */
async function revive(service: string, replica: Replica): Promise<void> {
  await sleep(1000);
  console.error(`${service} ended, and is being started again.`);
  await replica.start().catch((error: Error) => {
    console.error(error.message);
    void revive(service, replica);
  });
}

/** Gives the lines that say where its logs and its broker are. */
async function startProcesses(port: number, token: string): Promise<string> {
  console.error('Building the services, and starting Kafka and PostgreSQL as local processes…');
  const cluster = await Cluster.start({
    port,
    token,
    onCrash: (service, replica) => void revive(service, replica),
    infrastructure: async (folder) => {
      const build = runTool(process.execPath, [...BUILD, 'cli', ...SERVICES]);
      const [infrastructure] = await Promise.all([startLocally(folder), build]);
      return infrastructure;
    },
  });
  return `Logs: ${cluster.folder}/*.log\nKafka, for feeds: ${cluster.kafka.brokers.join()}`;
}

async function main(): Promise<void> {
  const port = await chosenPort();
  const token = process.env.CLEARFALL_TOKEN || newSecret();
  const places = await ((await usesDocker()) ? startCompose : startProcesses)(port, token);
  console.log(`Clearfall is ready at http://${LOOPBACK}:${port}`);
  if (!process.env.CLEARFALL_TOKEN) console.log(`CLEARFALL_TOKEN=${token}`);
  console.log(`${places}\nCtrl-C stops everything and deletes its runs.`);
}

// Each part ends what it started when this process exits, even half-way through starting.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
// npm passes a signal only to its shell, which may die without passing it on. This timer also keeps
// Node running under Compose, which leaves no child that would.
const parent = process.ppid;
setInterval(() => {
  if (process.ppid !== parent && process.env.npm_lifecycle_event === 'cluster') process.exit(0);
}, 200);
await main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
