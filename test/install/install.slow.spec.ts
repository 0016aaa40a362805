// Each way of installing, used from an empty folder with nothing of the checkout in reach.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const CASE = 'test/cases/base/assessments-follow-the-fund.yaml';
const EXAMPLES = 'node_modules/clearfall/examples';
const root = mkdtempSync(join(tmpdir(), 'clearfall-install-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Without what an enclosing `npm run` adds, which leads back to the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$|NODE_ENV$)/.test(name)),
);
const output = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 26 });
const built = (...args: string[]) =>
  output('.', process.execPath, 'dist/cli/clearfall.cjs', ...args);

function tarball(): string {
  const clone = join(root, 'clone');
  output('.', 'git', 'clone', '--quiet', '.', clone);
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'));
  output(clone, 'npm', 'pack', '--pack-destination', root);
  const path = join(
    root,
    readdirSync(root).find((name) => name.endsWith('.tgz'))!,
  );
  rmSync(clone, { recursive: true });
  expect(statSync(path).size).toBeLessThan(15e6);
  return path;
}

describe.each([
  ['the tarball', tarball],
  ['a git address', () => `git+${pathToFileURL('.').href.replace(/\/$/, '')}`],
])('installed from %s', (way, source) => {
  const folder = join(root, way);
  const clearfall = (...args: string[]) => output(folder, 'node_modules/.bin/clearfall', ...args);

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    output(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source());
    cpSync(CASE, join(folder, 'case.yaml'));
  });

  it('brings no other package, and says its version', () => {
    const packages = readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.');
    expect(packages).toEqual(['clearfall']);
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(clearfall('--version')).toBe(`${version}\n`);
  });

  it('runs a case', () => {
    const expected = JSON.parse(readFileSync(CASE.replace('.yaml', '.expected.json'), 'utf8'));
    const text = clearfall('run', 'case.yaml', '--json');
    expect(JSON.parse(text).uncovered).toBe(expected.uncovered);
    expect(text).toBe(built('run', CASE, '--json'));
  });

  it("writes an example's report as HTML", () => {
    clearfall('run', `${EXAMPLES}/march-2020/scenario.yaml`, '--html', 'march.html');
    expect(readFileSync(join(folder, 'march.html'), 'utf8')).toMatch(/ATLANTIS[^]*<svg/);
  });

  it('sweeps on threads', () => {
    const sweep = (examples: string) => [
      ...['sweep', `${examples}/sweep/book.yaml`, '--shocks', `${examples}/sweep/shocks.csv`],
      ...['--json', '--threads', '2'],
    ];
    expect(clearfall(...sweep(EXAMPLES))).toBe(built(...sweep('examples')));
  });

  it('serves the console, and runs a case there', async () => {
    const env = { ...process.env, CLEARFALL_TOKEN: 'the-token-of-this-installation' };
    const args = ['serve', '--port', '0'];
    const server = spawn('node_modules/.bin/clearfall', args, { cwd: folder, env });
    onTestFinished(async () => void (server.kill() && (await once(server, 'exit'))));
    let printed = '';
    server.stdout.on('data', (text) => (printed += text));
    await expect.poll(() => printed, { timeout: 120_000 }).toContain('http://');
    const url = /http:\/\/[\d.:]+/.exec(printed)![0];

    const page = await (await fetch(url, { headers: { accept: 'text/html' } })).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1]!, url));
    expect(script.headers.get('content-type')).toContain('javascript');
    const run = ['run', 'case.yaml', '--json', '--server', url];
    const there = execFileSync('node_modules/.bin/clearfall', run, { cwd: folder, env });
    expect(`${there}`).toBe(built('run', CASE, '--json'));
  });

  it('can be scripted, with types that catch a mistake', () => {
    const script = (field: string) => `import { loadScenario, run, sweep } from 'clearfall';
      const report = run(await loadScenario('case.yaml'));
      const book = await loadScenario('${EXAMPLES}/sweep/book.yaml');
      const swept = await sweep(book, { shocks: '${EXAMPLES}/sweep/shocks.csv', threads: 2 });
      console.log(report.charges[0].${field}, swept.trials > 0);`;
    const tsc = resolve('node_modules/typescript/bin/tsc');
    const compile = (field: string) => {
      writeFileSync(join(folder, 'script.mts'), script(field));
      output(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', 'script.mts');
    };
    expect(() => compile('laier')).toThrow(
      expect.objectContaining({ stdout: expect.stringContaining("'laier' does not exist") }),
    );
    compile('layer');
    expect(output(folder, process.execPath, 'script.mjs')).toBe('defaulter-collateral true\n');
  });
});
