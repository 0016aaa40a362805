import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { KAFKA_VERSION, SINGLE_NODE, type Properties } from './broker-settings';
import { cached, runTool } from './downloads';
import { freePort, LOOPBACK } from './ports';
import { Program } from './program';
import { brokerAnswers } from './readiness';
import { server, type Broker } from './server';

export const SMALL_JVM = [
  '-Xmx512m',
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-XX:-UsePerfData',
];

export function kafkaJars(): Promise<string> {
  return cached(`kafka-${KAFKA_VERSION}`, (folder) =>
    runTool('mvn', [
      '--batch-mode',
      '--quiet',
      `--file=${fileURLToPath(new URL('kafka.pom.xml', import.meta.url))}`,
      `-Dkafka.version=${KAFKA_VERSION}`,
      `-DoutputDirectory=${folder}`,
      'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies',
    ]),
  );
}

/** A second listener, with TLS and SASL, beside the plain one. */
export interface SecureListener {
  port: number;
  properties: Properties;
  /** Accounts, each as `SCRAM-SHA-512=[name=…,password=…]`. */
  scram: string[];
}

function properties(port: number, controller: number, secure?: SecureListener): Properties {
  const listeners = [
    `PLAINTEXT://${LOOPBACK}:${port}`,
    ...(secure ? [`SASL_SSL://${LOOPBACK}:${secure.port}`] : []),
  ].join();
  return {
    ...SINGLE_NODE,
    listeners: `${listeners},CONTROLLER://${LOOPBACK}:${controller}`,
    'advertised.listeners': listeners,
    'listener.security.protocol.map': 'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL',
    'controller.quorum.voters': `1@${LOOPBACK}:${controller}`,
    // A killed broker may not register again until its old session has expired.
    'broker.session.timeout.ms': 5000,
    'broker.heartbeat.interval.ms': 1000,
    'log.cleaner.dedupe.buffer.size': 4 * 2 ** 20,
    'log.index.size.max.bytes': 2 ** 20,
    ...secure?.properties,
  };
}

/** Prepares a Kafka broker that runs from its Maven jars and keeps its data in `folder`. */
export async function localKafka(folder: string, secure?: SecureListener): Promise<Broker> {
  const port = await freePort();
  const file = join(folder, 'kafka.properties');
  const all = { ...properties(port, await freePort(), secure), 'log.dirs': join(folder, 'kafka') };
  const lines = Object.entries(all).map(([key, value]) => `${key}=${value}\n`);
  writeFileSync(file, lines.join(''), { mode: 0o600 });

  const java = [...SMALL_JVM, `-Djava.io.tmpdir=${folder}`, '-cp', join(await kafkaJars(), '*')];
  const format = ['format', `--cluster-id=${randomBytes(16).toString('base64url')}`, '-c', file];
  const accounts = secure?.scram.flatMap((account) => ['--add-scram', account]) ?? [];
  await runTool('java', [...java, 'kafka.tools.StorageTool', ...format, ...accounts]);

  const brokers = [`${LOOPBACK}:${port}`];
  const program = new Program({
    name: 'Kafka',
    command: 'java',
    args: [...java, '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn', 'kafka.Kafka', file],
    logFile: join(folder, 'kafka.log'),
    check: () => brokerAnswers(brokers),
  });
  return {
    brokers,
    ...server(
      () => program.kill(),
      () => program.start(),
    ),
  };
}
