// dist/cli holds the launcher, the programs with their code caches, and whatever parts/*.ts build.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bundle } from '@clearfall/bundling';
import type { Plugin } from 'esbuild';
import { type Program, QUICK_COMMANDS } from './src/code-cache';

const here = fileURLToPath(new URL('.', import.meta.url));

function modulesIn(folder: string): string[] {
  if (!existsSync(join(here, folder))) return [];
  return readdirSync(join(here, folder))
    .filter((file) => /^[\w-]+\.ts$/.test(file))
    .map((file) => file.slice(0, -'.ts'.length))
    .sort();
}

/**
 * The text of src/command-list.ts. Several commands are each loaded when named. One alone is
 * imported outright, since esbuild drops unused schemas only from what is not loaded lazily.
 */
function commandListText(names: string[]): string {
  const entries = names.map((name) => `['${name}', () => import('./commands/${name}')]`);
  if (names.length > 1) return `export const COMMANDS = new Map([${entries.join(',')}]);`;
  return `import { register } from './commands/${names[0]}';
    export const COMMANDS = new Map([['${names[0]}', async () => ({ register })]]);`;
}

function commandList(names: string[]): Plugin {
  const contents = commandListText(names);
  return {
    name: 'command-list',
    setup(build) {
      build.onLoad({ filter: /[\\/]cli[\\/]src[\\/]command-list\.ts$/ }, () => ({ contents }));
    },
  };
}

async function buildProgram(program: Program, commands: string[], folder: string): Promise<void> {
  const file = join(folder, `${program}.cjs`);
  await bundle(join(here, 'src/main.ts'), file, { plugins: [commandList(commands)] });
  // One letter beyond ASCII, even in a comment, would make Node decode and widen the whole file.
  const ascii = readFileSync(file, 'utf8').replace(
    /[\u0080-\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(file, ascii);
}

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
    ...QUICK_COMMANDS.map((name) => buildProgram(name, [name], folder)),
    buildProgram('all-commands', modulesIn('src/commands'), folder),
    ...modulesIn('parts').map((name) => buildPart(name, folder)),
  ]);
  chmodSync(launcher, 0o755);
  execFileSync(process.execPath, ['--import', 'tsx', join(here, 'warm-up.ts'), folder], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
