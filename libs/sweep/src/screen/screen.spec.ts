import { SWEPT_LAYERS } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allSets, plainRun } from '../fixtures/plain-run';
import { randomBook } from '../fixtures/random-book';
import { runJob, runSlice, sweepJob, trialScenario } from '../index';
import { byLayer } from '../trials/outcome';
import { scopeOf } from './scope';

const BOOKS = Number(process.env.CLEARFALL_RANDOM_BOOKS ?? 50);

it('gives what the full rules give on random books', () => {
  const screened = byLayer(() => 0);
  const holds = (seed: number, defaults: number) => {
    const { setup, shocks } = randomBook(seed);
    const options = { defaults, seed: 1, statistics: seed % 2 === 0 };
    const report = runJob(sweepJob(setup, { shocks, notes: [] }, options));
    const ids = setup.book.members.map(({ id }) => id);
    const runs = new Map(
      shocks.rows.flatMap(({ name: shock }) =>
        allSets(ids, defaults).map((set) => [
          `${shock} ${set}`,
          plainRun(trialScenario(setup, shocks, { shock, defaults: set })),
        ]),
      ),
    );
    const all = [...runs.values()];

    expect(report.trials).toBe(runs.size);
    expect(report.reached).toEqual(
      byLayer((layer) => all.filter((run) => run.layers.get(layer)).length),
    );
    for (const [i, id] of ids.entries()) {
      const payments = all.map(({ paid }) => Number(paid.get(id) ?? 0n));
      const most = Math.max(...payments);
      const worst = report.worst.find(({ member }) => member === id);
      expect(worst !== undefined).toBe(most > 0);
      const mean = payments.reduce((sum, cents) => sum + cents) / runs.size;
      const estimate = report.statistics?.members[i]?.mean;
      if (estimate) expect(Math.abs(Number(estimate) - mean / 100)).toBeLessThan(1);
      if (!worst) continue;
      expect(parseCents(worst.amount)).toBe(
        runs.get(`${worst.shock} ${worst.defaults}`)!.paid.get(id),
      );
      expect(most - Number(parseCents(worst.amount))).toBeLessThanOrEqual(6 * defaults);
    }
    if (report.byFullRules === 0)
      for (const layer of SWEPT_LAYERS) screened[layer] += report.reached[layer];
  };
  fc.assert(fc.property(fc.nat(), fc.constantFrom(1, 2, 2, 3, 3), holds), {
    seed: 6,
    numRuns: BOOKS,
    endOnFailure: true,
  });
  // Agreement means nothing unless the screen alone decided trials at every depth.
  expect(Math.min(...Object.values(screened))).toBeGreaterThan(10);
});

it('loses nothing by counting trials that it does not visit', () => {
  // Statistics need every trial that reaches the fund, so they show what was passed over.
  for (let seed = 0; seed < BOOKS; seed++) {
    const { setup, shocks } = randomBook(seed, 60);
    if (scopeOf(setup) !== 'all' || Number(setup.book.contracts[0]!.multiplier) < 1) continue;
    const [quick, thorough] = [false, true].map((statistics) =>
      runSlice(sweepJob(setup, { shocks, notes: [] }, { defaults: 2, seed: 1, statistics }), 0),
    );
    expect(thorough).toMatchObject(quick!);
  }
});
