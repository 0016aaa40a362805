// Reads a large position file in each table format, beside Python's csv.DictReader on the same rows.
// Each figure is a whole process, start-up included, and the best of three runs.
// usage: npx tsx bench/load-positions.ts [POSITIONS]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const POSITIONS = Number(process.argv[2] ?? 1_000_000);
const folder = mkdtempSync(join(tmpdir(), 'clearfall-bench-'));

// Each prints the rows that it read, and its CPU seconds.
const BASELINE = `import csv, resource, sys
rows = sum(1 for _ in csv.DictReader(open(sys.argv[1], newline="")))
used = resource.getrusage(resource.RUSAGE_SELF)
print(rows, used.ru_utime + used.ru_stime)`;
const OURS = `import { sourceOfPath } from '@clearfall/input';
import { readPositions } from '@clearfall/position-formats';
let rows = 0;
readPositions(sourceOfPath(process.argv[2]), {}, () => rows++).then(() => {
  const used = process.resourceUsage();
  console.log([rows, (used.userCPUTime + used.systemCPUTime) / 1e6].join(' '));
});`;

interface Cost {
  wall: number;
  cpu: number;
}

function measure(label: string, command: string, args: string[], baseline?: Cost): Cost {
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    const [rows, cpu = NaN] = execFileSync(command, args, { encoding: 'utf8' })
      .split(' ')
      .map(Number);
    if (rows !== POSITIONS) throw new Error(`${label} read ${rows} rows`);
    return { wall: (performance.now() - start) / 1000, cpu };
  });
  const best = (key: keyof Cost): number => Math.min(...runs.map((run) => run[key]));
  const figure = (key: keyof Cost): string =>
    `${key} ${best(key).toFixed(2)} s${baseline ? ` (${(best(key) / baseline[key]).toFixed(2)}x)` : ''}`;
  console.log(`${label.padEnd(32)}${figure('wall').padEnd(24)}${figure('cpu')}`);
  return { wall: best('wall'), cpu: best('cpu') };
}

function textOf(
  header: string,
  spell: (account: string, contract: string, quantity: number) => string,
): string {
  const rows = Array.from({ length: POSITIONS }, (_, n) => {
    const account = (n * 7919) % 100_000;
    return spell(
      `M${account % 60}-c${account}`,
      `ES${Math.floor(n / 1000) % 1000}`,
      ((n * 31) % 4001) - 2000,
    );
  });
  return `${header}${rows.join('\n')}\n`;
}

function save(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

try {
  const reader = join(folder, 'reader.cjs');
  buildSync({
    stdin: { contents: OURS, resolveDir: '.' },
    bundle: true,
    platform: 'node',
    outfile: reader,
    tsconfig: 'tsconfig.base.json',
  });
  const header = 'account,contract,quantity\n';
  const csv = textOf(header, (...cells) => cells.join());
  const files = {
    CSV: csv,
    'CSV, gzipped': gzipSync(csv),
    'CSV, quoted, with thousands': textOf(
      header,
      (a, c, q) => `"${a}","${c}","${String(q).replace(/(?<=\d)(?=\d{3}$)/, ',')}"`,
    ),
    'JSON Lines': textOf('', (account, contract, quantity) =>
      JSON.stringify({ account, contract, quantity }),
    ),
  };
  console.log(`${POSITIONS} positions`);
  const baseline = measure('baseline: csv.DictReader', 'python3', [
    '-c',
    BASELINE,
    save('book', csv),
  ]);
  for (const [label, content] of Object.entries(files)) {
    measure(label, process.execPath, [reader, save('book', content)], baseline);
  }
} finally {
  rmSync(folder, { recursive: true });
}
