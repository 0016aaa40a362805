import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { composeSecrets } from '../../tools/cluster/secrets';
import { SERVICES } from '../../tools/cluster/services';
import { composeServices } from './compose-file';

const NOT_SERVICES = ['cli', 'console'];
const apps = readdirSync('apps').filter((app) => !NOT_SERVICES.includes(app));

const kustomization = (folder: string) =>
  parse(readFileSync(`k8s/${folder}/kustomization.yaml`, 'utf8'));
const owned = [...readFileSync('.github/CODEOWNERS', 'utf8').matchAll(/^\/(\S+) +@/gm)].map(
  ([, path]) => path!,
);

it('lists every app that is a service in tools/cluster/services.ts', () => {
  expect([...SERVICES].sort()).toEqual(apps);
});

it('names only paths that exist in CODEOWNERS', () => {
  expect(owned.filter((path) => !existsSync(path))).toEqual([]);
});

describe.each(apps)('the %s service', (app) => {
  it('is in docker-compose.yml, with a role of its own', () => {
    const secrets = composeSecrets();
    const { postgres, [app]: service } = composeServices(secrets);
    expect(service?.build).toEqual({ context: '.', args: { SERVICE: app } });
    const { username, password } = new URL(service!.environment!.CLEARFALL_DATABASE_URL!);
    expect(username).toBe(app.replaceAll('-', '_'));
    expect(postgres!.environment).toHaveProperty(
      `${username.toUpperCase()}_ROLE_PASSWORD`,
      password,
    );
  });

  it('is in the Kubernetes base, and has an image in each overlay', () => {
    expect(kustomization('base').resources).toContain(`services/${app}.yaml`);
    for (const overlay of readdirSync('k8s/overlays')) {
      expect(kustomization(`overlays/${overlay}`).images).toContainEqual(
        expect.objectContaining({ name: `clearfall/${app}` }),
      );
    }
  });

  it('has an owner', () => {
    expect(owned).toContain(`apps/${app}/`);
  });
});

it.each(Object.keys(composeSecrets()))('has no default for %s in docker-compose.yml', (name) => {
  expect(() => composeServices({ ...composeSecrets(), [name]: '' })).toThrow(`${name} is required`);
});
