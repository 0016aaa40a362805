import { PathsReport } from '@clearfall/contracts';
import { formatCents } from '@clearfall/money';
import { describe, expect, it } from 'vitest';
import { plainRun } from '../fixtures/plain-run';
import { movesOfX, smallHouse } from '../fixtures/small-house';
import { Histograms } from '../histogram';
import { pathsJob, runJob } from '../index';
import { pathScenario } from './path';
import { frequency, mean, percentile } from './intervals';

describe('paths', () => {
  it('run a haircut window to its tear-up', async () => {
    // A loses 100m a day. Its 30m, CME's 10m and 150m from members last into day 2, which opens the
    // window. Days 2 to 4 cut 10m + 100m + 100m, 60% of it from C's house. Then the positions end.
    const options = { defaults: 1, among: ['A'], paths: 2, days: 6, seed: 1 };
    const report = runJob(pathsJob(await smallHouse(), movesOfX('-100'), options));
    expect(PathsReport.parse(report)).toEqual(report);
    expect(report.members.map(({ worstAmount }) => worstAmount)).toEqual([
      '0.00',
      '37500000.00',
      '238500000.00',
    ]);
    expect([report.haircutWindows.paths, report.tearUps.paths]).toEqual([2, 2]);
  });

  it('compound moves in proportion', async () => {
    const job = pathsJob(await smallHouse(), movesOfX('-10%'), {
      defaults: 1,
      paths: 1,
      days: 3,
      seed: 1,
    });
    expect(pathScenario(job, 1).cycles.map(({ date, prices }) => [date, prices.X])).toEqual([
      ['2025-01-02', '900'],
      ['2025-01-03', '810'],
      ['2025-01-06', '729'],
    ]);
  });

  it('depend on the seed alone, and agree with `run`', async () => {
    const setup = await smallHouse('', '5m');
    const jobOf = (seed: number) =>
      pathsJob(setup, movesOfX('-50', '20', '-3%'), {
        defaults: 2,
        paths: 30,
        days: 4,
        seed,
        staggered: true,
      });
    const report = runJob(jobOf(1));
    expect(runJob(jobOf(1))).toEqual(report);
    expect(runJob(jobOf(2)).members).not.toEqual(report.members);
    expect(report.missedAssessments.paths).toBeGreaterThan(0);
    const { worstAmount: worst, worstPath } = report.members[2]!;
    expect(formatCents(plainRun(pathScenario(jobOf(1), worstPath!)).paid.get('C')!)).toBe(worst);
  });
});

describe('a confidence interval', () => {
  it("for a frequency is Wilson's", () => {
    // (10 + 1.9207 ± 1.96 × √(9 + 0.9604)) ÷ 103.8415, and 3.8415 ÷ 103.8415 for none.
    expect(frequency(10, 100).low).toBeCloseTo(0.0552, 4);
    expect(frequency(10, 100).high).toBeCloseTo(0.1744, 4);
    expect(frequency(0, 100).high).toBeCloseTo(0.037, 4);
  });

  it('for a mean is 1.96 standard errors', () => {
    // $100 and $300: the standard error is $100.
    expect(mean(40_000n, 10n ** 9n, 2)).toEqual({ value: '200.00', low: '4.00', high: '396.00' });
  });

  it('for a percentile spans ranks, to within a bin', () => {
    // The median of 1,000 to 100,000 dollars is the 50th, between the 40th and the 61st.
    const histograms = new Histograms(1);
    for (let i = 1; i <= 100; i++) histograms.add([i * 100_000]);
    const histogram = histograms.of(0);
    const { value, low, high } = percentile(50, { histogram, worst: 10_000_000n }, 100);
    for (const over of [+value / 50_000, 40_000 / +low, +high / 61_000]) {
      expect(over).toBeGreaterThanOrEqual(1);
      expect(over).toBeLessThan(1.016);
    }
  });
});
