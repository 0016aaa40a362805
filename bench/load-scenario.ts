// Loads a large book from CSV, JSON and YAML, each in a process of its own, beside the time that
// Python's csv.DictReader takes over the same positions and JSON.parse over the same JSON.
// usage: npx tsx bench/load-scenario.ts [POSITIONS]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const POSITIONS = Number(process.argv[2] ?? 1_000_000);
const [ACCOUNTS, CONTRACTS] = [POSITIONS / 10, 1000];
const folder = mkdtempSync(join(tmpdir(), 'clearfall-bench-'));

type Row = Record<string, string | number>;

const rowsOf = (length: number, row: (n: number) => Row): Row[] =>
  Array.from({ length }, (_, n) => row(n));
const tables = {
  members: rowsOf(60, (n) => ({ id: `M${n}`, baseFund: 100_000_000 })),
  accounts: rowsOf(ACCOUNTS, (n) => ({
    id: `A${n}`,
    member: `M${n % 60}`,
    class: 'futures-customer',
    performanceBond: 1_000_000,
  })),
  contracts: rowsOf(CONTRACTS, (n) => ({ id: `C${n}`, multiplier: 50, price: 4300 })),
  positions: rowsOf(POSITIONS, (n) => ({
    account: `A${(n * 7919 + Math.floor(n / ACCOUNTS)) % ACCOUNTS}`,
    contract: `C${Math.floor((n * CONTRACTS) / POSITIONS)}`,
    quantity: (n % 2 ? 1 : -1) * (1 + ((n >> 1) % 500)),
  })),
};

function save(name: string, lines: string[]): string {
  writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  return join(folder, name);
}

function measure(label: string, command: string, args: string[]): void {
  const start = performance.now();
  const peak = execFileSync(command, args, { encoding: 'utf8' }).trim();
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  console.log(`${label.padEnd(44)} ${seconds} s${peak && `  ${peak} MiB at most`}`);
}

try {
  const named = Object.entries(tables);
  for (const [name, rows] of named) {
    save(`${name}.csv`, [
      Object.keys(rows[0] ?? {}).join(),
      ...rows.map((row) => Object.values(row).join()),
    ]);
  }
  const rulebook = 'rulebook: 2025-01-02';
  const flow = (row: Row): string =>
    `- { ${Object.entries(row)
      .map((pair) => pair.join(': '))
      .join(', ')} }`;
  const csv = save('csv.yaml', [rulebook, ...named.map(([name]) => `${name}: ${name}.csv`)]);
  const json = save('inline.json', [JSON.stringify({ rulebook: '2025-01-02', ...tables })]);
  const yaml = save('inline.yaml', [
    rulebook,
    ...named.flatMap(([name, rows]) => [`${name}:`, ...rows.map(flow)]),
  ]);

  const peak = 'console.log(process.resourceUsage().maxRSS >> 10)';
  const contents = `import { loadScenarioFile } from './libs/scenario/src';
    loadScenarioFile(process.argv[2]).then(() => ${peak}, (error) => console.log(error.message, '-'));`;
  const loader = join(folder, 'loader.cjs');
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'node',
    outfile: loader,
  });

  console.log(`${POSITIONS} positions, ${ACCOUNTS} accounts`);
  const dictReader = 'import csv, sys\nfor row in csv.DictReader(open(sys.argv[1])): pass';
  measure('baseline: csv.DictReader, positions alone', 'python3', [
    '-c',
    dictReader,
    join(folder, 'positions.csv'),
  ]);
  measure('the whole scenario, tables in CSV', process.execPath, [loader, csv]);
  measure('baseline: JSON.parse', process.execPath, [
    '-e',
    `JSON.parse(fs.readFileSync(process.argv[1])); ${peak}`,
    json,
  ]);
  measure('the whole scenario, rows in JSON', process.execPath, [loader, json]);
  measure('the whole scenario, rows in YAML', process.execPath, [loader, yaml]);
} finally {
  rmSync(folder, { recursive: true });
}
