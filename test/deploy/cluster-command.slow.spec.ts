import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort, SERVICES, type Settings } from '../../tools/cluster';
import { runTool } from '../../tools/cluster/downloads';
import { postgresPrograms } from '../../tools/cluster/postgres-binaries';
import { composeServices } from './compose-file';
import { expectExampleToRun } from './example-run';

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'clearfall-command-'));
  chmodSync(folder, 0o711);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `npm run cluster` once it has installed, in a process group of its own, as in a terminal. */
function command(settings: Settings) {
  const env = { ...process.env, CLEARFALL_TOKEN: '', CLEARFALL_CLUSTER: 'local', ...settings };
  const child = spawn(process.execPath, ['--import=tsx', 'tools/cluster/main.ts'], {
    env,
    detached: true,
  });
  onTestFinished(() => void child.kill());
  let output = '';
  const status = once(child, 'close').then(([code]) => code as number);
  const ready = new Promise<unknown>((resolve) => {
    void status.then(resolve);
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (output += text).includes('Ctrl-C') && resolve(undefined));
    }
  });
  return { pid: child.pid!, status, ready, output: () => output };
}

/** The live processes of a group, each as "PID COMMAND". */
async function processes(group: number): Promise<string[]> {
  const table = await runTool('ps', ['-A', '-ww', '-o', 'pgid=,stat=,pid=,args=']);
  return [...table.matchAll(new RegExp(`^ *${group} +[^Z ]\\S* +(.*)$`, 'gm'))].map(
    (row) => row[1]!,
  );
}

describe('npm run cluster', () => {
  it('serves with a token that it prints, revives a service, and ends all on SIGTERM', async () => {
    const [port, TMPDIR] = [await freePort(), temporaryFolder()];
    const cluster = command({ CLEARFALL_PORT: String(port), TMPDIR });
    await cluster.ready;
    expect(cluster.output()).toContain(`ready at http://127.0.0.1:${port}`);
    await expect.poll(() => cluster.output()).toMatch(/Kafka, for feeds: 127\.0\.0\.1:\d+/);
    const services = (await processes(cluster.pid)).filter((row) => row.endsWith('main.cjs'));
    expect(services).toHaveLength(SERVICES.length);

    process.kill(parseInt(services.find((row) => row.includes('/waterfall/'))!), 'SIGKILL');
    const token = /CLEARFALL_TOKEN=(\S+)/.exec(cluster.output())![1]!;
    await expectExampleToRun(`http://127.0.0.1:${port}`, token);

    process.kill(cluster.pid, 'SIGTERM');
    expect(await cluster.status).toBe(0);
    await expect.poll(() => processes(cluster.pid), { timeout: 20_000 }).toEqual([]);
    expect(readdirSync(TMPDIR).filter((name) => name.startsWith('clearfall'))).toEqual([]);
  });

  it('ends all on a Ctrl-C that comes while it starts', async () => {
    const cluster = command({ CLEARFALL_PORT: String(await freePort()) });
    const started = async () => (await processes(cluster.pid)).join('\n');
    await expect.poll(started, { timeout: 120_000, interval: 200 }).toContain('kafka.Kafka');
    process.kill(-cluster.pid, 'SIGINT');
    await cluster.status;
    await expect.poll(() => processes(cluster.pid), { timeout: 20_000 }).toEqual([]);
  });

  it('refuses a port that is not one, or is taken', async () => {
    const port = await freePort();
    const holder = createServer().listen(port, '127.0.0.1');
    onTestFinished(() => void holder.close());
    for (const [CLEARFALL_PORT, cause] of [
      ['http', 'must be a number'],
      [`${port}`, 'in use'],
    ] as const) {
      const cluster = command({ CLEARFALL_PORT });
      expect(await cluster.status).toBe(1);
      expect(cluster.output()).toContain(cause);
    }
  });

  it('gives Compose its variables where `docker` answers, here a script that takes notes', async () => {
    const folder = temporaryFolder();
    const script = `#!/bin/sh\necho "$*" >>${folder}/calls\nenv >${folder}/env\n`;
    writeFileSync(join(folder, 'docker'), script, { mode: 0o755 });
    const PATH = [folder, dirname(process.execPath), '/usr/bin'].join(delimiter);
    const port = String(await freePort());
    const cluster = command({
      PATH,
      CLEARFALL_CLUSTER: '',
      CLEARFALL_PORT: port,
      CLEARFALL_TOKEN: 'mine',
    });
    await cluster.ready;
    process.kill(-cluster.pid, 'SIGINT');
    expect(await cluster.status).toBe(0);

    const lines = (file: string) => readFileSync(join(folder, file), 'utf8').trim().split('\n');
    expect(lines('calls').join('\n')).toMatch(/^version\ncompose .* up .*\ncompose .* down .*$/);
    const { gateway } = composeServices(
      Object.fromEntries(lines('env').map((line) => line.split('='))),
    );
    expect(gateway).toMatchObject({
      ports: [`127.0.0.1:${port}:8080`],
      environment: { CLEARFALL_TOKEN: 'mine' },
    });
    expect(cluster.output()).not.toContain('mine');
  });

  it('says what to install on a machine without PostgreSQL', () => {
    expect(() => postgresPrograms([temporaryFolder()])).toThrow(/^Install PostgreSQL/);
  });
});
