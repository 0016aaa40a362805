// A step of the build: runs examples, so that each code cache holds the functions that they call.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadProgram, type Program } from './src/code-cache';

const MARCH = 'examples/march-2020/scenario.yaml';
const SWEEP = ['sweep', 'examples/sweep/book.yaml', '--shocks', 'examples/sweep/shocks.csv'];

const REHEARSALS: Record<Program, string[][]> = {
  run: [
    ['run', MARCH],
    ['run', MARCH, '--json'],
  ],
  sweep: [SWEEP, [...SWEEP, '--json']],
  'all-commands': [['explain', MARCH, 'LAPUTA']],
};

const folder = resolve(process.argv[2] ?? 'dist/cli');
for (const [program, commandLines] of Object.entries(REHEARSALS)) {
  const { script, main } = loadProgram(folder, program as Program);
  for (const args of commandLines) await main(args);
  writeFileSync(join(folder, `${program}.cache`), script.createCachedData());
}
