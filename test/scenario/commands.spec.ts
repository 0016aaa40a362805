// `init` and `check`, through the built command line.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';

const CLI = fileURLToPath(new URL('../../dist/cli/clearfall.cjs', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'clearfall-scenario-'));
afterAll(() => rmSync(folder, { recursive: true }));

function clearfall(line: string, ...nodeOptions: string[]): SpawnSyncReturns<string> {
  const args = [...nodeOptions, CLI, ...line.split(' ')];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

function chargesOn(party: string, scenario: string): Record<string, string> {
  const { charges } = JSON.parse(clearfall(`run ${scenario} --json`).stdout) as {
    charges: { party: string; layer: string; amount: string }[];
  };
  const cents: Record<string, bigint> = {};
  for (const { layer, amount } of charges.filter((charge) => charge.party === party)) {
    cents[layer] = (cents[layer] ?? 0n) + BigInt(amount.replace('.', ''));
  }
  return Object.fromEntries(Object.entries(cents).map(([layer, sum]) => [layer, `${sum / 100n}`]));
}

it('writes a starter that checks and runs, and keeps a file that is there', () => {
  expect(clearfall('init').status).toBe(0);
  expect(clearfall('check scenario.yaml').stdout).toContain('3 members, 4 accounts, 1 contract');
  expect(chargesOn('B', 'scenario.yaml')['guaranty-fund']).toBe('300000000');

  writeFileSync(join(folder, 'scenario.yaml'), 'membres: []');
  expect(clearfall('init')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(readFileSync(join(folder, 'scenario.yaml'), 'utf8')).toBe('membres: []');
  expect(clearfall('check scenario.yaml')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('scenario.yaml:1: membres: unknown key'),
  });
});

it('tells a member in two commands what the two largest could cost it', () => {
  mkdirSync(join(folder, 'out'));
  writeFileSync(join(folder, 'mine.csv'), 'Account,Symbol,Long,Short\n0042,ESM5,100,20\n');
  const published = '--fund 1.1bn --members 11 --top-five 45.4545455% --deposit 100m';
  clearfall(`init out/mine.yaml ${published} --positions mine.csv --id ME`);
  // Eleven deposits of 100m. Of the 2.2bn lost beyond bonds, the two deposits meet 200m, CME 100m
  // and the fund 900m, which leaves 1bn to assess on nine members.
  const { assessment, ...rest } = chargesOn('ME', 'out/mine.yaml');
  expect(rest).toEqual({ 'guaranty-fund': '100000000' });
  expect(Number(assessment)).toBeCloseTo(1e9 / 9, -2);
});

it("reads a member's own headers, says what it left out, and never writes over the file", () => {
  writeFileSync(join(folder, 'desk.csv'), 'Book,Product,Expiry,Qty,Trader\nRates,ZN,Sep-25,5,X\n');
  const init =
    'init desk.yaml --fund 1bn --members 20 --top-five 50% --deposit 10m --positions desk.csv';
  expect(clearfall(init).stderr).toContain('--columns OURS=THEIRS');
  expect(clearfall(`${init} --columns account=Book`).stdout).toContain('not read: "Trader"');
  expect(clearfall('explain desk.yaml YOU').stdout).toContain('YOU paid');
  expect(clearfall('init desk.csv --force').stderr).toContain('--positions');
  expect(readFileSync(join(folder, 'desk.csv'), 'utf8')).toContain('Rates');
});

it.each([
  ['values.yaml', `members: [${'1,'.repeat(2_000_000)}]`],
  ['values.json', `{"members": [${'{},'.repeat(2_000_000)}{}]}`],
  ['lines.yaml', `${'\n'.repeat(10_000_000)}membres: []`],
])('refuses %s under a memory cap, and does not crash', (name, text) => {
  writeFileSync(join(folder, name), text);
  const { status, stderr } = clearfall(`check ${name}`, '--max-old-space-size=64');
  expect(status).toBe(2);
  expect(stderr).toMatch(/too large for the memory|:10000001: membres/);
});
