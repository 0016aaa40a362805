import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freePort, query, roleOf, SERVICES, type Settings } from '../../tools/cluster';
import { runTool } from '../../tools/cluster/downloads';
import { startInfrastructure, type Infrastructure } from '../../tools/cluster/infrastructure';
import { LOOPBACK } from '../../tools/cluster/ports';
import { Program } from '../../tools/cluster/program';
import { serviceAnswers } from '../../tools/cluster/readiness';
import { trialSecrets } from '../../tools/cluster/secrets';
import { expectExampleToRun } from './example-run';
import { buildImages, IMAGE } from './image';
import { Overlay, type Container } from './manifests';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-image-'));
const trial = new Overlay('trial');
const secrets = trialSecrets();
const pods = new Map<string, { program: Program; url: string; env: Settings }>();
let infrastructure: Infrastructure;

/** A container's environment, with only its addresses changed to this machine's. */
function environment(container: Container, port: number): Settings {
  const settings = { ...IMAGE.environment, ...trial.environment(container, secrets) };
  const { host } = new URL(infrastructure.postgres.url);
  return {
    ...settings,
    CLEARFALL_HOST: LOOPBACK,
    CLEARFALL_PORT: String(port),
    CLEARFALL_KAFKA_BROKERS: infrastructure.kafka.brokers.join(),
    CLEARFALL_DATABASE_URL: Object.assign(new URL(settings.CLEARFALL_DATABASE_URL!), { host }).href,
  };
}

/** As the PostgreSQL image does on its first start. */
async function createRoles(): Promise<void> {
  const settings = trial.environment(trial.pod('postgres').spec.containers[0], secrets);
  await query(infrastructure.postgres.url, `create database ${settings.POSTGRES_DB}`);
  const { hostname, port, password } = new URL(infrastructure.postgres.url);
  const env = { ...process.env, ...settings, PGHOST: hostname, PGPORT: port, PGPASSWORD: password };
  await runTool('k8s/overlays/trial/create-roles.sh', [], { env });
}

/** As the kubelet does: the init containers, then the service, as the image's user if we may. */
async function startPod(service: string): Promise<void> {
  const { initContainers = [], containers } = trial.pod(service).spec;
  const port = await freePort();
  const argsOf = ({ args = [] }: Container) => [...IMAGE.entrypoint.slice(1), ...args];
  const optionsOf = (container: Container) => ({
    ...(process.getuid?.() === 0 && IMAGE.user),
    cwd: join(folder, service),
    env: environment(container, port),
  });
  for (const init of initContainers) await runTool(process.execPath, argsOf(init), optionsOf(init));
  const url = `http://${LOOPBACK}:${port}`;
  const options = optionsOf(containers[0]);
  const program = new Program({
    name: service,
    command: process.execPath,
    args: argsOf(containers[0]),
    options,
    logFile: join(folder, `${service}.log`),
    check: () => serviceAnswers(url),
  });
  pods.set(service, { program, url, env: options.env });
  await program.start();
}

const healthcheck = (env: Settings) =>
  runTool(process.execPath, IMAGE.healthcheck.slice(1), { env });

beforeAll(async () => {
  chmodSync(folder, 0o711);
  buildImages(folder, SERVICES);
  infrastructure = await startInfrastructure(folder);
  await createRoles();
  await Promise.all(SERVICES.map(startPod));
});

afterAll(async () => {
  await Promise.all([...pods.values()].map(({ program }) => program.kill()));
  await infrastructure?.stop();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

describe("the images' files, started as the trial overlay says", () => {
  it('give the report that one process gives', async () => {
    await expectExampleToRun(pods.get('gateway')!.url, secrets.gateway!.CLEARFALL_TOKEN!);
  });

  it('serve the console and its script', async () => {
    const { url } = pods.get('gateway')!;
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text())!;
    expect((await fetch(new URL(script!, url))).headers.get('content-type')).toContain(
      'javascript',
    );
  });

  it.each(SERVICES)("answer %s's probes and its scrape, with no token", async (service) => {
    const { url, env } = pods.get(service)!;
    const [container] = trial.pod(service).spec.containers;
    for (const probe of [
      container.startupProbe,
      container.readinessProbe,
      container.livenessProbe,
    ]) {
      expect(await (await fetch(url + probe.httpGet.path)).json()).toMatchObject({ live: true });
    }
    expect(await (await fetch(`${url}/metrics`)).text()).toContain('clearfall_consumer_lag');
    await healthcheck(env);
  });

  it.each(SERVICES)("keep %s's role to its own schema", async (service) => {
    const usable = await query(
      pods.get(service)!.env.CLEARFALL_DATABASE_URL!,
      `select nspname from pg_namespace where has_schema_privilege(oid, 'usage')
       and nspname not in ('public', 'pg_catalog', 'information_schema')`,
    );
    expect(usable).toEqual([{ nspname: roleOf(service) }]);
  });

  it.each(SERVICES)(
    'stop %s cleanly on SIGTERM, and then fail its health check',
    async (service) => {
      const { program, env } = pods.get(service)!;
      expect(await program.stop()).toBe(0);
      await expect(healthcheck(env)).rejects.toThrow();
    },
  );
});
