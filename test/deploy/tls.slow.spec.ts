import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Cluster, freePort, query, SERVICES, type Settings } from '../../tools/cluster';
import { startLocally } from '../../tools/cluster/infrastructure';
import type { SecureListener } from '../../tools/cluster/local-kafka';
import { newSecret } from '../../tools/cluster/secrets';
import { certify } from './certificates';
import { expectExampleToRun } from './example-run';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-tls-'));
const authority = certify(folder, 'authority');
const stranger = certify(folder, 'stranger');
const server = certify(folder, 'server', authority);
const client = certify(folder, 'client', authority);
const tls = {
  certificate: readFileSync(server.certificate, 'utf8'),
  key: readFileSync(server.key, 'utf8'),
};
const password = newSecret();
const MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'];

/** Asks for a client's certificate and a password, by any of the three mechanisms. */
function listener(port: number): SecureListener {
  const keystore = join(folder, 'keystore.pem');
  writeFileSync(keystore, tls.key + tls.certificate);
  const login = 'org.apache.kafka.common.security';
  const scram = `${login}.scram.ScramLoginModule required;`;
  return {
    port,
    scram: ['256', '512'].map((bits) => `SCRAM-SHA-${bits}=[name=clearfall,password=${password}]`),
    properties: {
      'ssl.keystore.type': 'PEM',
      'ssl.keystore.location': keystore,
      'ssl.truststore.type': 'PEM',
      'ssl.truststore.location': authority.certificate,
      'sasl.enabled.mechanisms': MECHANISMS.join().toUpperCase(),
      'listener.name.sasl_ssl.ssl.client.auth': 'required',
      'listener.name.sasl_ssl.plain.sasl.jaas.config': `${login}.plain.PlainLoginModule required user_clearfall="${password}";`,
      'listener.name.sasl_ssl.scram-sha-256.sasl.jaas.config': scram,
      'listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config': scram,
    },
  };
}

let cluster: Cluster;

beforeAll(async () => {
  const port = await freePort();
  cluster = await Cluster.start({
    infrastructure: (data) => startLocally(data, { kafka: listener(port), postgres: { tls } }),
    settings: (service) => ({
      CLEARFALL_KAFKA_BROKERS: `127.0.0.1:${port}`,
      CLEARFALL_KAFKA_TLS: 'true',
      CLEARFALL_KAFKA_CA_FILE: authority.certificate,
      CLEARFALL_KAFKA_CERT_FILE: client.certificate,
      CLEARFALL_KAFKA_KEY_FILE: client.key,
      CLEARFALL_KAFKA_SASL_MECHANISM: MECHANISMS[SERVICES.indexOf(service) % MECHANISMS.length]!,
      CLEARFALL_KAFKA_SASL_USERNAME: 'clearfall',
      CLEARFALL_KAFKA_SASL_PASSWORD: password,
      CLEARFALL_DATABASE_TLS: 'verify-full',
      CLEARFALL_DATABASE_CA_FILE: authority.certificate,
    }),
  });
});

afterAll(async () => {
  await cluster?.stop();
  rmSync(folder, { recursive: true });
});

describe('a cluster on TLS and SASL', () => {
  it('gives the same report, over encrypted database connections', async () => {
    await expectExampleToRun(cluster.url, cluster.token);
    const connections = await query(
      cluster.postgres.url,
      `select distinct ssl from pg_stat_ssl join pg_stat_activity using (pid)
       where usename <> 'postgres'`,
    );
    expect(connections).toEqual([{ ssl: true }]);
  });

  it.each<[string, Settings, RegExp]>([
    [
      "a broker signed by another's authority",
      { CLEARFALL_KAFKA_CA_FILE: stranger.certificate },
      /certificate/,
    ],
    [
      "a database signed by another's authority",
      { CLEARFALL_DATABASE_CA_FILE: stranger.certificate },
      /certificate/,
    ],
    [
      'a wrong Kafka password',
      { CLEARFALL_KAFKA_SASL_PASSWORD: 'wrong' },
      /authentication failed/i,
    ],
  ])('does not work with %s, and says why', async (_, settings, cause) => {
    let ready = false;
    const before = cluster.replicas('recovery').length;
    const starting = cluster.addReplica('recovery', settings).then(
      () => (ready = true),
      () => undefined,
    );
    await expect.poll(() => cluster.replicas('recovery')).toHaveLength(before + 1);
    const replica = cluster.replicas('recovery').at(-1)!;
    await expect.poll(() => replica.log(), { timeout: 60_000 }).toMatch(cause);
    await replica.kill();
    await starting;
    expect(ready).toBe(false);
    expect(replica.log()).not.toContain(password);
  });
});
