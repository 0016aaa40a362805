import { Job, SweepReport, visibleTo } from '@clearfall/contracts';
import { parseCents, sumOf } from '@clearfall/money';
import { loadScenarioFile } from '@clearfall/scenario';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { movesOfX, smallHouse } from '../fixtures/small-house';
import { countSlices, Merge, runJob, runSlice, summariseJob, sweepJob } from '../index';

const one = { defaults: 1, seed: 1 };
// A loses 35m, 60m and 200m, which leave 5m, 30m and 170m. The last takes CME's 10m, the fund's 40m,
// assessments of 110m, and 10m of haircuts: 6m from C's house and 4m from its customer.
const shocks = movesOfX('-35', '-6%', '-200', '1');

describe('a sweep', () => {
  it('counts the layers reached, and finds the worst for each member', async () => {
    const report = runJob(sweepJob(await smallHouse(), shocks, { ...one, statistics: true }));
    expect(SweepReport.parse(report)).toEqual(report);
    expect(report).toMatchObject({
      trials: 12,
      byFullRules: 0,
      reached: {
        'cme-contribution': 3,
        'guaranty-fund': 2,
        assessment: 1,
        'gains-haircut': 1,
        uncovered: 0,
      },
      worst: [
        { member: 'B', amount: '37500000.00', shock: '-200', defaults: ['A'] },
        { member: 'C', amount: '118500000.00', assessments: '82500000.00', haircuts: '6000000.00' },
      ],
      meanHaircuts: { houses: '6000000.00', customers: '4000000.00' },
      worstTrials: [{ loss: '170000000.00' }, { loss: '30000000.00' }, { loss: '5000000.00' }],
    });
    // B pays 5m and 37.5m in two of twelve trials: 42.5m ÷ 12 = 3,541,666.67.
    expect(report.statistics?.members[1]).toMatchObject({
      trialsPaying: 2,
      chanceOfPaying: 0.166667,
      mean: '3541667.00',
      percentile99: '37500000.00',
    });
  });

  it("maps each pair's worst, and shows a member only its own rows", async () => {
    const options = { defaults: 2, seed: 1, statistics: true };
    const report = runJob(sweepJob(await smallHouse(), shocks, options));
    expect(report.statistics?.pairMembers).toEqual(['C', 'A', 'B']);
    // With C gone too, B's 10m and 27.5m leave 122.5m, and only the customer's 80m can be cut.
    expect(report.statistics?.pairs).toMatchObject([
      { pair: ['C', 'A'], shock: '-200', layers: { uncovered: '42500000.00' } },
      { pair: ['A', 'B'], shock: '-200', layers: { 'gains-haircut': '47500000.00' } },
    ]);
    expect(visibleTo('B', report)).toMatchObject({
      worst: [{ member: 'B' }],
      worstTrials: [],
      statistics: { members: [{ member: 'B' }], pairs: [] },
    });
  });

  it('uses the full rules for an assessment that may be missed, and for a switch', async () => {
    const limited = runJob(sweepJob(await smallHouse('', '1m'), shocks, one));
    expect(limited.byFullRules).toBe(1);
    expect(limited.worstTrials[0]?.missedAssessments).toEqual(['B']);
    const switched = await smallHouse('readings: { repayHaircutsFirst: true }');
    expect(runJob(sweepJob(switched, shocks, one)).byFullRules).toBe(12);
  });

  it("shows a knock-on default's loss, which the layers meet too", async () => {
    const { scenario } = await loadScenarioFile('examples/sweep/book.yaml');
    const rows = [{ name: 'oil', moves: ['-90'] }];
    const report = runJob(
      sweepJob(scenario, { shocks: { columns: ['CL'], rows }, notes: [] }, one),
    );
    const { loss, knockOnLoss, layers, missedAssessments } = report.worstTrials[0]!;
    expect(missedAssessments).toEqual(['ELM']);
    expect(parseCents(knockOnLoss)).toBeGreaterThan(0n);
    expect(sumOf(Object.values(layers), parseCents)).toBe(
      parseCents(loss) + parseCents(knockOnLoss),
    );
    expect(summariseJob(report)).toContain('Knock-on');
  });

  it('says when it tries only some sets', async () => {
    const setup = await smallHouse();
    const largest = runJob(sweepJob(setup, shocks, { ...one, largest: 2 }));
    expect(largest).toMatchObject({ trials: 8, notes: [expect.stringMatching(/Only 2 of the 3/)] });
    const sampled = runJob(sweepJob(setup, shocks, { ...one, sample: 2 }));
    expect(sampled).toMatchObject({
      trials: 8,
      notes: [expect.stringMatching(/sample of 2 of the 3/)],
    });
  });

  it('refuses what cannot be done before it starts', async () => {
    const setup = await smallHouse();
    const [first] = setup.book.members;
    const extra = Array.from({ length: 97 }, (_, i) => ({ ...first!, id: `M${100 + i}` }));
    const large = { ...setup, book: { ...setup.book, members: [...setup.book.members, ...extra] } };
    expect(() => sweepJob(large, shocks, { ...one, defaults: 10 })).toThrow(
      /69,241,237,825,760 trials.*--largest/,
    );
    expect(() => sweepJob(setup, shocks, { ...one, defaults: 4 })).toThrow(
      /more than the 3 members/,
    );
    expect(() => sweepJob(setup, shocks, { ...one, among: ['Z'] })).toThrow(/"Z" is no member/);
  });

  it('gives one report when its job and slices travel as JSON, out of order and twice', async () => {
    const many = movesOfX(
      ...Array.from({ length: 11_000 }, (_, i) => `${i % 1000 ? -i / 200 : -200 - i}`),
    );
    const job = sweepJob(await smallHouse('', '1m'), many, { ...one, statistics: true });
    const travel = <T>(value: T): T => JSON.parse(JSON.stringify(value));
    const received = Job.parse(travel(z.encode(Job, job)));
    expect(countSlices(received)).toBe(2);
    const merge = new Merge(job);
    merge.add(1, travel(runSlice(received, 1)));
    expect(() => merge.finish()).toThrow(/Slice 0/);
    for (const index of [0, 1, 0]) merge.add(index, travel(runSlice(received, index)));
    expect(JSON.stringify(merge.finish())).toBe(JSON.stringify(runJob(job)));
  });
});
