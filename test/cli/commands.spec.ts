// The built program, as a user's shell runs it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Comparison } from '@clearfall/contracts';
import { serialiseReport, VERSION } from '@clearfall/report';
import { PARAMETER_NAMES } from '@clearfall/rulebook';
import { afterAll, describe, expect, it } from 'vitest';
import { runFile } from '../report/fixtures/reports';

const CLI = 'dist/cli/clearfall.cjs';
const FIRST = 'examples/first-default.yaml';
const MARCH = 'examples/march-2020/scenario.yaml';
const folder = mkdtempSync(join(tmpdir(), 'clearfall-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

const clearfall = (...args: string[]) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
const compared = (...args: string[]) =>
  Comparison.parse(JSON.parse(clearfall('compare', ...args, '--json').stdout));

function variantOfFirst(name: string, before: string, after: string): string {
  writeFileSync(join(folder, name), readFileSync(FIRST, 'utf8').replace(before, after));
  return join(folder, name);
}

it('prints its version', () => {
  expect(clearfall('--version')).toMatchObject({ status: 0, stdout: `${VERSION}\n` });
});

it.each([
  [['rnu'], /Did you mean run/],
  [['run'], /missing required argument/],
  [['run', 'nowhere.yaml'], /^nowhere\.yaml: /],
  [['run', FIRST, '--xlsx', folder], /cannot write it: it is a folder/],
  [['explain', FIRST, 'laputa'], /no member or account is "laputa" \(did you mean "LAPUTA"\?\)/],
  [['rulebook', '2010-01-04'], /from 2011-03-02 on/],
  [['compare', FIRST], /give two scenarios, or one with --rulebooks or --readings/],
])('%j is bad input', (args, message) => {
  const { status, stdout, stderr } = clearfall(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe('run', () => {
  it('prints only the report with --json, and writes the tables beside it', async () => {
    const out = join(folder, 'results');
    const { stdout, stderr } = clearfall(
      'run',
      MARCH,
      '--json',
      '--csv',
      out,
      '--xlsx',
      join(out, 'all.xlsx'),
    );
    expect([stdout, stderr]).toEqual([serialiseReport((await runFile(MARCH)).report), '']);
    expect(readdirSync(out)).toEqual(
      expect.arrayContaining(['all.xlsx', 'charges.csv', 'recoveries.csv', 'tear-ups.csv']),
    );
  });

  it('points to the line of an event that only the computation refuses', () => {
    const path = variantOfFirst(
      'refused.yaml',
      'type: default, member: ATLANTIS',
      'type: default, member: LAPUTA',
    );
    const { status, stdout, stderr } = clearfall('run', path, '--json');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain('refused.yaml:14');
  });

  it('ends quietly when its reader has had enough', async () => {
    const child = spawn(process.execPath, [CLI, 'run', MARCH, '--json']);
    let errors = '';
    child.stderr.on('data', (chunk) => (errors += chunk));
    child.stdout.destroy();
    const [status] = await once(child, 'close');
    expect([status, errors]).toEqual([0, '']);
  });
});

it('rulebook gives every parameter in force, with its source', () => {
  const { stdout } = clearfall('rulebook', '2014-09-29');
  for (const name of PARAMETER_NAMES) expect(stdout).toContain(`  ${name}: `);
  expect(stdout).toMatch(/irsContribution: \$100,000,000\.00.*\n.*\n.*Source: 11-087/);
  expect(JSON.parse(clearfall('rulebook', '--json').stdout).parameters).toContainEqual(
    expect.objectContaining({
      name: 'irsContribution',
      value: '150000000.00',
      since: '2014-09-30',
    }),
  );
});

describe('compare', () => {
  it('shows what the 2016 rules changed, and for whom', () => {
    const rulebooks = ['--rulebooks', '2014-12-31,2016-12-12', '2024-12-31'];
    const { runs, parties } = compared('examples/three-rulebooks.yaml', ...rulebooks);
    // 200,000 × 11,360 − 980m of its own − 100m − 200m − 550m, cut from collects of 15 and 7 parts.
    expect(runs.map(({ result }) => result?.uncovered)).toEqual(['442000000.00', '0.00', '0.00']);
    expect(
      Object.fromEntries(parties.map(({ party, change }) => [party, change[1]])),
    ).toMatchObject({
      BROBDINGNAG: '0.00',
      LAPUTA: '301363636.36',
      LILLIPUT: '140636363.64',
    });
  });

  it('goes on past a rulebook that rejects the scenario', () => {
    const { status, stdout } = clearfall(
      'compare',
      MARCH,
      '--rulebooks',
      '2014-12-31',
      '2020-03-05',
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /\(1\) 2014-12-31\n\s+Rejected: [^]*2016-12-12[^]*\(2\) 2020-03-05 {2}baseline/,
    );
  });

  it('finds the readings that a result rests on', () => {
    const { runs } = compared(MARCH, '--readings');
    const differs = Object.fromEntries(runs.map(({ label, result }) => [label, result?.differs]));
    expect(differs).toMatchObject({
      'as written': false,
      'reuseReplenishedDeposits: true': true,
      'allOrNothingContributions: true': true,
      'repeatHaircutWindows: true': false,
    });
  });

  it('sets two scenarios side by side', () => {
    const { stdout } = clearfall('compare', FIRST, variantOfFirst('less.yaml', '1.05bn', '1bn'));
    expect(stdout).toMatch(/LAPUTA +\$150m +\$120m +-\$30m\n +LILLIPUT +\$100m +\$80m +-\$20m/);
  });
});

it('writes no result over a file that the scenario names', () => {
  const [scenario, table] = [join(folder, 'spared.yaml'), join(folder, 'charges.csv')];
  const members = 'id,baseFund\nA,1\n';
  writeFileSync(table, members);
  writeFileSync(scenario, 'rulebook: 2020-04-20\nmembers: charges.csv\n');
  for (const args of [
    ['run', scenario, '--html', table],
    ['run', scenario, '--xlsx', table],
    ['run', scenario, '--csv', folder],
    ['sweep', FIRST, '--history', `CL=${table}#Close`, '--write-shocks', table],
  ]) {
    const { status, stderr } = clearfall(...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining('charges.csv: is an input')]);
  }
  expect(readFileSync(table, 'utf8')).toBe(members);
  writeFileSync(join(folder, 'earlier.html'), '');
  expect(clearfall('run', scenario, '--html', join(folder, 'earlier.html')).status).toBe(0);
});
