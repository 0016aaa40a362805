import { GenericContainer, getContainerRuntimeClient, Wait } from 'testcontainers';
import { KAFKA_VERSION, SINGLE_NODE, type Properties } from './broker-settings';
import type { Infrastructure } from './infrastructure';
import { freePort, LOOPBACK } from './ports';
import { brokerAnswers, query, waitFor } from './readiness';
import { newSecret } from './secrets';
import { server, type Server } from './server';

export const KAFKA_IMAGE = `apache/kafka:${KAFKA_VERSION}`;
export const POSTGRES_IMAGE = 'postgres:17-alpine';

/** Broker properties as the Kafka image reads them from its environment. */
export function kafkaEnvironment(properties: Properties): Record<string, string> {
  return Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [
      `KAFKA_${key.toUpperCase().replaceAll('.', '_')}`,
      String(value),
    ]),
  );
}

async function run(
  name: string,
  image: GenericContainer,
  check: () => Promise<unknown>,
): Promise<Server & { remove(): Promise<unknown> }> {
  const started = await image.withWaitStrategy(Wait.forListeningPorts()).start();
  const container = (await getContainerRuntimeClient()).container.getById(started.getId());
  const isRunning = async (): Promise<boolean> => (await container.inspect()).State.Running;
  const kill = async (): Promise<void> => {
    if (await isRunning()) await container.kill().then(() => container.wait());
  };
  const start = async (): Promise<void> => {
    if (!(await isRunning())) await container.start();
    await waitFor(name, check);
  };
  await start();
  return { ...server(kill, start), remove: () => started.stop() };
}

/**
 * Kafka and PostgreSQL through Testcontainers, whose reaper removes them if this process dies. Their
 * host ports are fixed, because the engine would choose new ones at each restart.
 */
export async function startContainers(): Promise<Infrastructure> {
  const [kafkaPort, postgresPort, password] = [await freePort(), await freePort(), newSecret()];
  const brokers = [`${LOOPBACK}:${kafkaPort}`];
  const url = `postgres://postgres:${password}@${LOOPBACK}:${postgresPort}/postgres`;
  const kafkaImage = new GenericContainer(KAFKA_IMAGE)
    .withExposedPorts({ container: 9092, host: kafkaPort })
    .withEnvironment(
      kafkaEnvironment({
        ...SINGLE_NODE,
        listeners: 'PLAINTEXT://:9092,CONTROLLER://:9093,INTERNAL://:9094',
        'advertised.listeners': `PLAINTEXT://${brokers},INTERNAL://localhost:9094`,
        'inter.broker.listener.name': 'INTERNAL',
        'listener.security.protocol.map':
          'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,INTERNAL:PLAINTEXT',
        'controller.quorum.voters': '1@localhost:9093',
      }),
    );
  const postgresImage = new GenericContainer(POSTGRES_IMAGE)
    .withExposedPorts({ container: 5432, host: postgresPort })
    .withEnvironment({ POSTGRES_PASSWORD: password })
    .withCommand(['postgres', '--max_connections=300']);
  const [kafka, postgres] = await Promise.all([
    run('Kafka', kafkaImage, () => brokerAnswers(brokers)),
    run('PostgreSQL', postgresImage, () => query(url, 'select 1')),
  ]);
  return {
    kafka: { ...kafka, brokers },
    postgres: { ...postgres, url },
    stop: async () => void (await Promise.all([kafka.remove(), postgres.remove()])),
  };
}
