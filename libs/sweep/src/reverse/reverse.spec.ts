import { ReverseReport } from '@clearfall/contracts';
import { describe, expect, it } from 'vitest';
import { allSets } from '../fixtures/plain-run';
import { randomBook } from '../fixtures/random-book';
import { movesOfX, smallHouse } from '../fixtures/small-house';
import { swapHouse } from '../fixtures/swap-house';
import { reverseJob, runJob, summariseJob } from '../index';
import { FullRules } from '../trials/full-rules';
import { passes, STAGES } from './search';

const BOOKS = Number(process.env.CLEARFALL_RANDOM_BOOKS ?? 8);

it('finds the multiple at which each layer gives way', async () => {
  const job = reverseJob(await smallHouse(), movesOfX('-5', '-10'), { defaults: 2, upTo: 100 });
  const report = runJob(job);
  expect(ReverseReport.parse(report)).toEqual(report);
  // A loses 10m for each multiple of -10, and its 30m and CME's 10m go first. Alone, the fund adds 40m
  // and assessments 110m, and haircuts never run out. With C gone, B adds just 10m and 27.5m, and
  // only 40% of the loss can be cut: 60% of it passes 77.5m at 12.9166….
  expect(report.smallest.map((p) => [p.defaultCount, p.stage, p.multiple, p.shock])).toEqual([
    [1, 'fund-reached', '4.001', '-10'],
    [1, 'fund-exhausted', '8.001', '-10'],
    [1, 'assessments-exhausted', '19.001', '-10'],
    [2, 'fund-reached', '4.001', '-10'],
    [2, 'fund-exhausted', '5.001', '-10'],
    [2, 'assessments-exhausted', '7.751', '-10'],
    [2, 'uncovered', '12.917', '-10'],
  ]);
  expect(report.smallest[0]?.survivors).toMatchObject([
    { member: 'B', amount: '2500.00' },
    { member: 'C', amount: '7500.00' },
  ]);
  expect(report.frontier[0]).toMatchObject({ shock: '-5', multiple: '8.001', defaults: ['A'] });
});

it('says whether the fund covers two, and by how much', async () => {
  // At -60, A leaves 30m. With C in default too, CME's 10m and B's 10m are 10m short.
  const job = reverseJob(await smallHouse(), movesOfX('-35', '-60'), { defaults: 1, upTo: 1 });
  expect(runJob(job).coverTwo).toMatchObject([
    { covered: false, margin: '-10000000.00', shock: '-60', defaults: ['A', 'C'] },
  ]);
});

it('leaves no set that passes at a smaller multiple, on random books', () => {
  let points = 0;
  for (let seed = 0; seed < BOOKS; seed++) {
    const { setup, shocks } = randomBook(seed);
    shocks.rows.length = 1;
    const { frontier, waterfalls } = runJob(
      reverseJob(setup, { shocks, notes: [] }, { defaults: 2, upTo: 20 }),
    );
    // With amounts of a few cents, rounding makes a loss go up and down as the multiple grows.
    if (Number(setup.book.contracts[0]!.multiplier) < 1) continue;
    const rules = new FullRules(setup, shocks);
    points += frontier.length;
    for (const [waterfall, count] of waterfalls.flatMap((w) => [
      [w, 1] as const,
      [w, 2] as const,
    ])) {
      STAGES.forEach((name, stage) => {
        const point = frontier.find(
          (p) => p.waterfall === waterfall && p.defaultCount === count && p.stage === name,
        );
        const below = point ? Math.round(1000 * Number(point.multiple)) - 1 : 20_000;
        const passing = allSets([...setup.book.members.keys()], count).filter((set) =>
          passes(rules.run({ shock: 0, set }, below), waterfall, stage),
        );
        expect({ seed, name, passing }).toEqual({ seed, name, passing: [] });
      });
    }
  }
  expect(points).toBeGreaterThan(25);
});

it.each([{ among: ['B', 'C'] }, { largest: 1 }])(
  'takes the pair from all members: %j',
  async (narrowed) => {
    const options = { ...narrowed, defaults: 1, upTo: 1 };
    const report = runJob(reverseJob(await smallHouse(), movesOfX('-60'), options));
    expect(report.coverTwo).toMatchObject([{ covered: false, defaults: ['A', 'C'] }]);
  },
);

it('searches to less than the whole shock', async () => {
  const job = reverseJob(await smallHouse(), movesOfX('-100'), { defaults: 1, upTo: 0.5 });
  expect(runJob(job).smallest).toMatchObject([{ stage: 'fund-reached', multiple: '0.401' }]);
});

it('says what is wrong with the defaulters', async () => {
  const setup = await smallHouse();
  const among =
    (...ids: string[]) =>
    () =>
      reverseJob(setup, movesOfX('1'), { among: ids, defaults: 2, upTo: 1 });
  expect(among('A,B')).toThrow('repeat --among for each member');
  expect(among('A')).toThrow('the 1 member that');
});

describe('with swaps', () => {
  const rise = (crude: string, rates: string) => ({
    shocks: { columns: ['CL', '10Y', '15Y'], rows: [{ name: 'up', moves: [crude, rates, rates] }] },
    notes: [],
  });

  it('finds a stage that a loss passes before it peaks and falls', async () => {
    const setup = await swapHouse();
    const upTo = (upTo: number) =>
      runJob(reverseJob(setup, rise('', '0.4'), { defaults: 1, upTo })).smallest;
    expect(upTo(30)).toMatchObject([{ waterfall: 'irs', stage: 'fund-reached', defaults: ['A'] }]);
    expect(upTo(100)).toEqual(upTo(30));
  });

  it('says how far it searched, where the curve gives out', async () => {
    const setup = await swapHouse();
    const shocks = rise('1', '2');
    const report = runJob(reverseJob(setup, shocks, { defaults: 1, upTo: 100 }));
    const { searchedTo } = report;
    const rules = new FullRules(setup, shocks.shocks);
    expect([1000, 1050].map((share) => rules.canMark(0, Math.round(searchedTo * share)))).toEqual([
      true,
      false,
    ]);
    expect(report.cutShort).toEqual([{ shock: 'up', upTo: searchedTo }]);
    expect(summariseJob(report)).toContain(`over ${searchedTo}`);
    expect(summariseJob(report)).not.toContain('over 100');
    expect(report.notes.at(-1)).toContain(`${searchedTo} × up`);
  });
});
