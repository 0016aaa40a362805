import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../tools/cluster';

const instructions = [
  ...readFileSync('Dockerfile', 'utf8')
    .replaceAll('\\\n', '')
    .matchAll(/^([A-Z]+) (.*)$/gm),
].map(([, verb, text]) => ({ verb: verb!, text: text! }));

const last = (verb: string) => instructions.findLast((each) => each.verb === verb)!.text;
const [uid, gid] = last('USER').split(':').map(Number) as [number, number];

/** What the Dockerfile says of a container. */
export const IMAGE = {
  user: { uid, gid },
  port: Number(last('EXPOSE')),
  environment: Object.fromEntries(
    last('ENV')
      .split(' ')
      .map((pair) => pair.split('=')),
  ) as Settings,
  entrypoint: JSON.parse(last('ENTRYPOINT')) as string[],
  healthcheck: JSON.parse(last('HEALTHCHECK').split('CMD')[1]!) as string[],
};

/**
 * Follows the Dockerfile without an engine: its build, on only the files that .dockerignore lets
 * through, and then its last COPY, to `folder`/SERVICE. The installed packages stand in for its
 * `npm ci`, and are out of reach afterwards.
 */
export function buildImages(folder: string, services: readonly string[]): void {
  const source = join(folder, 'source');
  mkdirSync(source);
  for (const [, path] of readFileSync('.dockerignore', 'utf8').matchAll(/^!(.+)$/gm)) {
    cpSync(path!, join(source, path!), { recursive: true });
  }
  symlinkSync(realpathSync('node_modules'), join(source, 'node_modules'));
  const workdir = instructions.find(({ verb }) => verb === 'WORKDIR')!.text;
  const built = last('COPY').split(' ')[1]!.replace(workdir, source);
  for (const SERVICE of services) {
    execFileSync('sh', ['-c', last('RUN')], { cwd: source, env: { ...process.env, SERVICE } });
    const files = built.replace('${SERVICE}', SERVICE);
    cpSync(files, join(folder, SERVICE), { recursive: true, verbatimSymlinks: true });
  }
  rmSync(source, { recursive: true });
}
