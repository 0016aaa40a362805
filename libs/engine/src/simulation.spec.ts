import { account, book, member, millions, on, paid, RULES } from '@clearfall/specimens';
import { expect, it } from 'vitest';
import { runScenario, Simulation } from './index';

const setup = {
  rules: RULES,
  book: book(
    ['A', 'B', 'C'].map((id) => member(id, { baseFund: millions(100) })),
    [account('A-house'), account('B-house'), account('C-house')],
    { CL: { 'A-house': 30_000, 'B-house': 25_000, 'C-house': -55_000 } },
  ),
};
const fall = { ...on('2025-03-03'), prices: { CL: '90' }, variation: {} };
const fails = (id) => [{ type: 'default', member: id, customers: [] }];

it('forks after marking, and each fork equals a run of its own', () => {
  const marked = Simulation.open(setup).mark(fall);
  const forks = ['A', 'B'].map((id) => marked.finish(fails(id)).close().entries);
  const runs = ['A', 'B'].map((id) =>
    runScenario({ ...setup, cycles: [{ ...fall, events: fails(id) }] }),
  );
  expect(forks).toEqual(runs.map((run) => run.entries));
  expect(forks.map((log) => paid(log.flatMap((entry) => entry.events))['guaranty-fund C'])).toEqual(
    [50, 25],
  );
});

it('goes no further after a rejection, and leaves the earlier moment usable', () => {
  const opened = Simulation.open(setup);
  const loss = { type: 'loss', account: 'A-house', amount: 1n };
  const rejected = opened.cycle({ ...fall, events: [loss] });
  expect(rejected.rejection).toMatchObject({ cycle: 1, at: 0, clause: '802.A.2' });
  expect(rejected.close()).toBe(rejected);
  expect(opened.cycle({ ...fall, events: [...fails('A'), loss] }).rejection).toBeUndefined();
});
