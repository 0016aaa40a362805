import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report, SweepReport } from '@clearfall/contracts';
import { parseCents, sumOf } from '@clearfall/money';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const PYTHON = process.env.PYTHON ?? 'python3';
const output = (program: string, ...args: string[]) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
const clearfall = (...args: string[]) =>
  output(process.execPath, 'dist/cli/clearfall.cjs', ...args);

describe.each([
  { members: '60', shocks: '1000' },
  { members: '100', shocks: '5000' },
])('the benchmark book of $members members and $shocks shocks', ({ members, shocks }) => {
  const folder = mkdtempSync(join(tmpdir(), 'clearfall-sweep-'));
  const files = [join(folder, 'scenario.yaml'), '--shocks', join(folder, 'shocks.csv')];
  const sweep = (threads: string) =>
    clearfall('sweep', ...files, '--defaults', '2', '--json', '--threads', threads);
  let printed: string;
  let ours: SweepReport;

  beforeAll(() => {
    output(PYTHON, '../shared/bench/make-book', folder, '--members', members, '--shocks', shocks);
    printed = sweep('1');
    ours = JSON.parse(printed);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('reaches the layers that numpy does, and finds each worst within $2', () => {
    const baseline: SweepReport = JSON.parse(
      output(PYTHON, '../shared/bench/sweep-baseline', folder),
    );
    expect(ours).toMatchObject({ trials: baseline.trials, reached: baseline.reached });
    expect(ours.worst.map(({ member }) => member)).toEqual(
      baseline.worst.map(({ member }) => member),
    );
    ours.worst.forEach(({ amount }, i) => {
      expect(
        Math.abs(Number(parseCents(amount) - parseCents(baseline.worst[i]!.amount))),
      ).toBeLessThanOrEqual(200);
    });
  });

  it('gives each worst as `run` does for its trial, to the cent', () => {
    const reports = new Map<string, Report>();
    const file = join(folder, 'trial.yaml');
    for (const { member, amount, shock, defaults } of ours.worst) {
      const trial = ['--shock', shock, ...defaults.flatMap((id) => ['--default', id])];
      if (!reports.has(`${trial}`)) {
        clearfall('trial', ...files, ...trial, '--out', file);
        reports.set(`${trial}`, JSON.parse(clearfall('run', file, '--json')));
      }
      const own = reports
        .get(`${trial}`)!
        .charges.filter(({ party }) => [member, `${member}-house`].includes(party));
      expect(sumOf(own, (row) => parseCents(row.amount))).toBe(parseCents(amount));
    }
  });

  it('gives the same bytes on three threads', () => {
    expect(sweep('3')).toBe(printed);
  });
});
