import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validate } from 'dockerfile-utils';
import { afterAll, describe, expect, it } from 'vitest';
import { Overlay } from './manifests';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-schemas-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** What a validator says against `text`: nothing if it is valid. */
function complaints([command, ...args]: string[], text: string): string {
  const file = join(folder, 'file.yaml');
  writeFileSync(file, text);
  const { error, status, stdout, stderr } = spawnSync(command!, [...args, file]);
  if (error) throw new Error(`${command} is missing: see .ci/requirements.txt.`);
  return status === 0 && !/WARN/.test(`${stdout}`) ? '' : `${status}: ${stdout}${stderr}`;
}

const kubernetes = (version: string) => ['kubernetes-validate', '--strict', '-k', version];
const COMPOSE = ['check-jsonschema', '--builtin-schema=vendor.compose-spec'];

describe.each(readdirSync('k8s/overlays'))('the %s overlay', (name) => {
  // KEDA's resources have a test of their own.
  const documents = new Overlay(name).text.split(/^---\n/m);
  const text = documents.filter((each) => !each.startsWith('apiVersion: keda.sh')).join('---\n');

  it.each(['1.30', '1.37'])('fits the schemas of Kubernetes %s', (version) => {
    expect(complaints(kubernetes(version), text)).toBe('');
  });

  it('would not with a misspelt field', () => {
    const misspelt = text.replace('livenessProbe', 'liveProbe');
    expect(complaints(kubernetes('1.37'), misspelt)).toContain('liveProbe');
  });
});

it("fits the trial's Secrets to their schema", () => {
  const secrets = execFileSync('npm', ['run', '--silent', 'secrets', '--', 'trial']).toString();
  expect(secrets).toContain('kind: Secret');
  expect(complaints(kubernetes('1.37'), secrets)).toBe('');
});

it('fits docker-compose.yml to the Compose specification', () => {
  const text = readFileSync('docker-compose.yml', 'utf8');
  expect(complaints(COMPOSE, text)).toBe('');
  expect(complaints(COMPOSE, text.replace('read_only', 'readonly'))).toContain('readonly');
});

it('fits the GitHub workflow to its schema', () => {
  const validator = ['check-jsonschema', '--builtin-schema=vendor.github-workflows'];
  const text = readFileSync('.github/workflows/checks.yml', 'utf8');
  expect(complaints(validator, text)).toBe('');
  expect(complaints(validator, text.replace('runs-on', 'run-on'))).toContain('runs-on');
});

it('passes the Dockerfile through a linter', () => {
  const text = readFileSync('Dockerfile', 'utf8');
  const problems = (file: string) => validate(file).map(({ message }) => message);
  expect(problems(text)).toEqual([]);
  expect(problems(text.replace('WORKDIR', 'WORKDRI')).join()).toContain('WORKDRI');
});
