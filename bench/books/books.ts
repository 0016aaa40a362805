// Makes the benchmark books, and measures whole processes on them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const PYTHON = process.env.PYTHON ?? 'python3';
export const CLEARFALL = [process.execPath, 'dist/cli/clearfall.cjs'];

const scratch = mkdtempSync(join(tmpdir(), 'clearfall-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Extra certificates slow every start of Node, and have nothing to do with the work.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Gives the book's folder. The options are those of `make-book`. */
export function makeBook(options: Record<string, string | number | undefined>): string {
  const folder = mkdtempSync(join(scratch, 'book-'));
  execFileSync(PYTHON, ['bench/books/make-book', folder, ...flagsOf(options)], {
    stdio: 'inherit',
  });
  return folder;
}

export function sweepOf(book: string, ...options: string[]): string[] {
  const files = [join(book, 'scenario.yaml'), '--shocks', join(book, 'shocks.csv')];
  return [...CLEARFALL, 'sweep', ...files, '--json', ...options];
}

/** Scaling is measured on the first of these sweeps of 100 members that takes so long on one core. */
export const LONG_SWEEP_SECONDS = 10;
export const LONGER_SWEEPS = [
  { defaults: 3, largest: 100 },
  { defaults: 4, largest: 50 },
  { defaults: 4, largest: 60 },
  { defaults: 4, largest: 75 },
  { defaults: 4, largest: 100 },
];

export const flagsOf = (options: Record<string, string | number | undefined>): string[] =>
  Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, String(value)],
  );

export interface Cost {
  wall: number;
  cpu: number;
  bytes: number;
}

const output = join(scratch, 'output');

/** The quickest of so many runs. */
export function measure(command: string[], runs = 3): Cost {
  const costs = Array.from({ length: runs }, (): Cost => {
    const line = execFileSync(PYTHON, ['bench/books/measure', output, ...command], {
      env,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [wall = NaN, cpu = NaN, bytes = NaN] = line.split(' ').map(Number);
    return { wall, cpu, bytes };
  });
  return costs.reduce((best, cost) => (cost.wall < best.wall ? cost : best));
}

/** What the last command that was measured printed. */
export function lastOutput(): string {
  return readFileSync(output, 'utf8');
}

export function show(what: string, { wall, cpu, bytes }: Cost): void {
  const seconds = (time: number): string => `${time.toFixed(2)} s`.padStart(9);
  const memory = `${Math.round(bytes / 1e6)} MB`.padStart(8);
  console.log(`${what.padEnd(52)}${seconds(wall)} wall${seconds(cpu)} CPU${memory}`);
}

export function verdict(figure: string, target: string, met: boolean): void {
  console.log(`  ${figure} (target: ${target}) ${met ? 'met' : 'MISSED'}`);
}

export function showGrowth(small: Cost, large: Cost): void {
  const [time, memory] = [large.wall / small.wall, large.bytes / small.bytes];
  const figure = `${time.toFixed(1)} times the time and ${memory.toFixed(1)} times the memory`;
  verdict(figure, 'at most 12', Math.max(time, memory) <= 12);
}
