import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

export const PROGRAM = 'program.cjs';
export const CODE_CACHE = 'program.cache';

type Main = (args: string[]) => Promise<number>;

/**
 * Compiling takes longer than a small scenario does, so the build keeps V8's compiled code. Another
 * version of Node rejects that cache and compiles the source instead.
 */
export function loadProgram(folder: string): { script: Script; main: Main } {
  const filename = join(folder, PROGRAM);
  const cache = join(folder, CODE_CACHE);
  const source = readFileSync(filename, 'utf8');
  const script = new Script(
    `(function (module, exports, require, __filename, __dirname) {${source}\n})`,
    { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined },
  );
  const module = { exports: {} as { main: Main } };
  script.runInThisContext()(module, module.exports, createRequire(filename), filename, folder);
  return { script, main: module.exports.main };
}
