// A step of the build: runs an example, so that the code cache holds the functions that a run calls.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadProgram, PROGRAMS } from './src/code-cache';

const folder = resolve(process.argv[2] ?? 'dist/cli');
for (const program of PROGRAMS) {
  const { script, main } = loadProgram(folder, program);
  for (const options of [[], ['--json']]) {
    await main(['run', 'examples/march-2020/scenario.yaml', ...options]);
  }
  writeFileSync(join(folder, `${program}.cache`), script.createCachedData());
}
