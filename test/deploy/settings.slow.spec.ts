import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { afterAll, describe, expect, it } from 'vitest';
import { SERVICES, type Settings } from '../../tools/cluster';
import { runTool } from '../../tools/cluster/downloads';
import { composeSecrets, trialSecrets } from '../../tools/cluster/secrets';
import { certify } from './certificates';
import { composeServices } from './compose-file';
import { IMAGE } from './image';
import { containersOf, Overlay } from './manifests';
import { documented, settingsOf } from './settings';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-settings-'));
afterAll(() => rmSync(folder, { recursive: true }));
for (const name of ['kafka', 'postgres']) certify(folder, name);

const main = (service: string, mode: string, env: Settings) =>
  runTool(process.execPath, [`dist/${service}/main.cjs`, mode], { env });

/** A service ignores a misspelt variable, so the names are checked as well as the values. */
async function expectAccepted(service: string, given: Settings): Promise<void> {
  const { NODE_ENV, ...settings } = { ...IMAGE.environment, ...given };
  expect(NODE_ENV).toBe('production');
  const known = await settingsOf(service);
  expect(Object.keys(settings).filter((name) => !(name in known))).toEqual([]);
  expect(settings).toMatchObject({ CLEARFALL_HOST: '0.0.0.0', CLEARFALL_PORT: `${IMAGE.port}` });
  expect(await main(service, 'check', settings)).toContain('The settings are in order');
}

const stopSeconds = async (service: string) =>
  (await settingsOf(service)).CLEARFALL_STOP_SECONDS!.parse(undefined) as number;

const exampleSecret = parseEnv(
  /# tear-up\.env([^`]+)/.exec(readFileSync('docs/deployment.md', 'utf8'))![1]!,
) as Settings;
const overlays = [
  ['trial', new Overlay('trial'), trialSecrets()],
  [
    'existing',
    new Overlay('existing'),
    Object.fromEntries(SERVICES.map((each) => [each, exampleSecret])),
  ],
] as const;

describe.each(SERVICES)('%s', (service) => {
  it('accepts what docker-compose.yml gives it', async () => {
    const {
      environment,
      ports = [],
      stop_grace_period,
    } = composeServices(composeSecrets())[service]!;
    await expectAccepted(service, environment!);
    expect(ports).toEqual(service === 'gateway' ? [`127.0.0.1:8080:${IMAGE.port}`] : []);
    expect(parseInt(stop_grace_period!)).toBeGreaterThan(await stopSeconds(service));
  });

  it.each(overlays)('accepts what the %s overlay gives it', async (_, overlay, secrets) => {
    const pod = overlay.pod(service);
    for (const container of containersOf(pod)) {
      const settings = overlay.environment(container, secrets);
      for (const [name, path] of Object.entries(settings).filter(([key]) =>
        key.endsWith('_FILE'),
      )) {
        expect(container.volumeMounts?.map(({ mountPath }) => mountPath)).toContain(dirname(path));
        settings[name] = join(folder, basename(path));
      }
      await expectAccepted(service, settings);
    }
    const [{ ports, startupProbe, readinessProbe, livenessProbe }] = pod.spec.containers;
    for (const { httpGet } of [startupProbe, readinessProbe, livenessProbe]) {
      expect(ports).toContainEqual({ name: httpGet.port, containerPort: IMAGE.port });
    }
    expect(pod.metadata.annotations['prometheus.io/port']).toBe(`${IMAGE.port}`);
    expect(pod.spec.securityContext.runAsUser).toBe(IMAGE.user.uid);
    expect(pod.spec.terminationGracePeriodSeconds).toBeGreaterThan(await stopSeconds(service));
  });
});

it("lists each topic's readers and writers on the operators' page", async () => {
  const hosts: { service: string; reads: string[]; writes: string[] }[] = await Promise.all(
    SERVICES.map(async (service) => JSON.parse(await main(service, 'describe', {}))),
  );
  const who = (topic: string, use: 'reads' | 'writes') => {
    const names = hosts.filter((host) => host[use].includes(topic)).map(({ service }) => service);
    return names.length === hosts.length ? 'every service' : names.sort().join(', ') || 'nobody';
  };
  const topics = hosts.flatMap(({ reads, writes }) => [...reads, ...writes]);
  expect(documented('Topics')).toEqual(
    Object.fromEntries(topics.map((each) => [each, [who(each, 'reads'), who(each, 'writes')]])),
  );
});
