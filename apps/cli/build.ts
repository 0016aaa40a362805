// dist/cli holds the launcher, the program with its code cache, and whatever parts/*.ts build.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { bundle } from './bundle';
import { PROGRAM } from './src/code-cache';

const here = fileURLToPath(new URL('.', import.meta.url));

function modulesIn(folder: string): string[] {
  if (!existsSync(join(here, folder))) return [];
  return readdirSync(join(here, folder))
    .filter((file) => /^[\w-]+\.ts$/.test(file))
    .map((file) => file.slice(0, -'.ts'.length))
    .sort();
}

/** Fills in src/command-list.ts with a lazy import of each file in src/commands. */
const commandList: Plugin = {
  name: 'command-list',
  setup(build) {
    build.onLoad({ filter: /[\\/]cli[\\/]src[\\/]command-list\.ts$/ }, () => {
      const entries = modulesIn('src/commands').map(
        (name) => `['${name}', () => import('./commands/${name}')]`,
      );
      return { contents: `export const COMMANDS = new Map([${entries.join(',')}]);`, loader: 'ts' };
    });
  },
};

async function buildPart(name: string, folder: string): Promise<void> {
  const part = (await import(pathToFileURL(join(here, 'parts', `${name}.ts`)).href)) as {
    build: (folder: string) => Promise<void>;
  };
  await part.build(folder);
}

export async function build(folder: string): Promise<void> {
  const launcher = join(folder, 'clearfall.cjs');
  await Promise.all([
    bundle(join(here, 'src/launcher.ts'), launcher),
    bundle(join(here, 'src/main.ts'), join(folder, PROGRAM), { plugins: [commandList] }),
    ...modulesIn('parts').map((name) => buildPart(name, folder)),
  ]);
  chmodSync(launcher, 0o755);
  execFileSync(process.execPath, ['--import', 'tsx', join(here, 'warm-up.ts'), folder], {
    stdio: 'ignore',
  });
}
