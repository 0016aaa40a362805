import { runTool } from './downloads';
import { localKafka, type SecureListener } from './local-kafka';
import { localPostgres, type PostgresOptions } from './local-postgres';
import type { Broker, Database } from './server';

export interface Infrastructure {
  kafka: Broker;
  postgres: Database;
  stop(): Promise<void>;
}

/** Whether to use Docker: as CLEARFALL_CLUSTER says, or else where an engine answers. */
export async function usesDocker(): Promise<boolean> {
  const choice = process.env.CLEARFALL_CLUSTER;
  if (choice === 'docker' || choice === 'local') return choice === 'docker';
  if (choice) throw new Error(`CLEARFALL_CLUSTER is "${choice}": it must be docker or local.`);
  return runTool('docker', ['version'], { timeout: 10_000 }).then(
    () => true,
    () => false,
  );
}

/** Kafka and PostgreSQL as child processes on free loopback ports, with their data in `folder`. */
export async function startLocally(
  folder: string,
  options: { kafka?: SecureListener; postgres?: PostgresOptions } = {},
): Promise<Infrastructure> {
  const [kafka, postgres] = await Promise.all([
    localKafka(folder, options.kafka),
    localPostgres(folder, options.postgres),
  ]);
  const stop = async (): Promise<void> => void (await Promise.all([kafka.kill(), postgres.kill()]));
  try {
    await Promise.all([kafka.start(), postgres.start()]);
  } catch (error) {
    await stop();
    throw error;
  }
  return { kafka, postgres, stop };
}

export async function startInfrastructure(folder: string): Promise<Infrastructure> {
  if (!(await usesDocker())) return startLocally(folder);
  const { startContainers } = await import('./containers');
  return startContainers();
}
