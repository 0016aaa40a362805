import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** These are also bundled alone, so that other commands add nothing to their start-up. */
export const QUICK_COMMANDS = ['run', 'sweep'] as const;
export type Program = (typeof QUICK_COMMANDS)[number] | 'all-commands';

export function programOf(command: string | undefined): Program {
  return QUICK_COMMANDS.find((name) => name === command) ?? 'all-commands';
}

type Main = (args: string[]) => Promise<number>;

/**
 * Compiling takes longer than a small scenario does, so the build keeps V8's compiled code. Another
 * version of Node rejects that cache and compiles the source instead.
 */
export function loadProgram(folder: string, program: Program): { script: Script; main: Main } {
  const filename = join(folder, `${program}.cjs`);
  const cache = join(folder, `${program}.cache`);
  const source = readFileSync(filename, 'latin1');
  const script = new Script(
    `(function (module, exports, require, __filename, __dirname) {${source}\n})`,
    { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined },
  );
  const module = { exports: {} as { main: Main } };
  script.runInThisContext()(module, module.exports, createRequire(filename), filename, folder);
  return { script, main: module.exports.main };
}
