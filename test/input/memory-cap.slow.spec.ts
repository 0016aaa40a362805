import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';
import { type Bytes, workbook } from './fixtures/files';

const HEADER = 'account,contract,quantity\n';
const folder = mkdtempSync(join(tmpdir(), 'clearfall-cap-'));
afterAll(() => rmSync(folder, { recursive: true }));

function lines(count: number, line: (n: number) => string): string {
  return Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('');
}

/** Runs the built command in a heap of 96 MiB, on the file or on a scenario that names it. */
function underCap(bytes: Bytes, scenario?: string) {
  writeFileSync(join(folder, 'table'), bytes);
  writeFileSync(join(folder, 'scenario.yaml'), `rulebook: 2020-04-20\n${scenario}\n`);
  const command = scenario
    ? ['check', join(folder, 'scenario.yaml')]
    : ['positions', join(folder, 'table')];
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=96', 'dist/cli/clearfall.cjs', ...command],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  return { status, stderr };
}

const refused = (cause: RegExp) => ({ status: 2, stderr: expect.stringMatching(cause) });

it('streams three million positions', () => {
  const rows = lines(10_000, (n) => `a-long-account-name-${n},C${n % 100},${n}`);
  expect(underCap(HEADER + rows.repeat(300))).toEqual({ status: 0, stderr: '' });
});

it('refuses more ids than fit', () => {
  expect(underCap(HEADER + lines(900_000, (n) => `A${n},C${n},1`))).toEqual(
    refused(/fit in this process's memory/),
  );
});

it('refuses more members than fit', () => {
  const members = `id,baseFund\n${lines(1_000_000, (n) => `M${n},1`)}`;
  expect(underCap(members, 'members: table')).toEqual(refused(/memory/));
});

it('refuses tables that fit one by one, but not together', () => {
  const row = (n: number) =>
    `THE-ID-NUMBER-${n},Fictional firm number ${n},THE-ID-NUMBER-${n},1000,18.27,5m`;
  const table = `id,name,member,multiplier,price,baseFund\n${lines(70_000, row)}`;
  expect(underCap(table, 'members: table')).toEqual({ status: 0, stderr: '' });
  const all = 'members: table\naccounts: table\ncontracts: table';
  expect(underCap(table, all)).toEqual(refused(/memory/));
});

it('refuses more prices than fit', () => {
  const prices = `contract,settle,date\n${lines(900_000, (n) => `C${n},1,2020-04-20`)}`;
  const scenario =
    'members: [{ id: A }]\naccounts: []\nprices: { from: 2020-04-20, to: 2020-04-20, files: table }';
  expect(underCap(prices, scenario)).toEqual(refused(/more prices than fit/));
});

it('refuses a gzip that swells', () => {
  const rows = gzipSync(`A,X,1${' '.repeat(60_000)}\n`.repeat(100));
  const bytes = Buffer.concat([gzipSync(HEADER), ...Array<Buffer>(1000).fill(rows)]);
  expect(underCap(bytes)).toEqual(refused(/100 times its size/));
});

it('refuses a workbook of more text than fits, or of rows that are nearly all gaps', () => {
  const strings = `<sst>${`<si><t>${'x'.repeat(30_000)}</t></si>`.repeat(3000)}</sst>`;
  expect(underCap(workbook({ S: [] }, { 'xl/strings.xml': strings }))).toEqual(refused(/memory/));
  const rows = Array.from({ length: 5000 }, () => [{ xml: '<c r="XFD1"><v>1</v></c>' }]);
  expect(underCap(workbook({ S: rows }))).toEqual(refused(/empty cells/));
});
