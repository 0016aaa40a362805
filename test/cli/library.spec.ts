import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { clearfall } from '../serve/built-cli';

const library = createRequire(import.meta.url)('clearfall');
const { loadScenario, run, sweep } = library;
const MARCH = 'examples/march-2020/scenario.yaml';
const [BOOK, shocks] = ['examples/sweep/book.yaml', 'examples/sweep/shocks.csv'];

const printed = async (...args: string[]) => JSON.parse((await clearfall(args)).stdout);
const losing = (amount: unknown) => ({
  members: [
    { id: 'A', baseFund: 0 },
    { id: 'B', baseFund: '1bn' },
  ],
  accounts: [{ id: 'A-house', member: 'A' }],
  cycles: [
    {
      date: '2025-03-03',
      events: [
        { type: 'default', member: 'A' },
        { type: 'loss', account: 'A-house', amount },
      ],
    },
  ],
});

it('exports three functions and nothing else', () => {
  expect(Object.keys(library)).toEqual(['loadScenario', 'run', 'sweep']);
});

it("gives the command line's report, whatever was done to the last one", async () => {
  const scenario = await loadScenario(MARCH);
  const first = run(scenario);
  first.charges[0].readings.push('scribbled');
  first.rules.parameters = undefined;
  expect(run(scenario)).toStrictEqual(await printed('run', MARCH, '--json'));
});

it("gives the command line's sweep, on threads", async () => {
  const report = await sweep(await loadScenario(BOOK), { shocks, threads: 2 });
  expect(report).toStrictEqual(await printed('sweep', BOOK, '--shocks', shocks, '--json'));
});

it.each([150_000_000, '150m', 150_000_000n])('takes an object, with %s', async (amount) => {
  expect(run(await loadScenario(losing(amount))).charges.at(-1)).toMatchObject({
    party: 'B',
    amount: '50000000.00',
  });
});

it.each([
  [NaN, 'NaN is not a number'],
  [0.1 + 0.2, 'cent'],
])('refuses %s as an amount', async (amount, cause) => {
  await expect(loadScenario(losing(amount))).rejects.toMatchObject({
    name: 'BadInput',
    problems: [{ cause: expect.stringContaining(cause) }],
  });
});

it('names a wrong option, and a scenario that was not awaited', async () => {
  const loading = loadScenario(BOOK);
  expect(() => run(loading)).toThrow('await loadScenario');
  await expect(sweep(await loading, { shocks, default: 3 })).rejects.toThrow('"default"');
});

it('takes the setting that a hint names', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'clearfall-library-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const doubtful = { shocks: join(folder, 'shocks.csv') };
  writeFileSync(doubtful.shocks, 'shock;CL\na;-1.250\n');
  const book = await loadScenario(BOOK);
  await expect(sweep(book, doubtful)).rejects.toThrow('set decimalMark');
  expect(await sweep(book, { ...doubtful, decimalMark: 'point' })).toMatchObject({ trials: 15 });
});

it.each([
  [{ maxTrials: 3 }, /with "largest", "sample", fewer "defaults" .* raise "maxTrials"/],
  [{ defaults: 7 }, /^the options: defaults: 7 is more/],
  [{ among: ['ELM,FIR'] }, /^the options: among: .*give "among" an item for each member/],
])('names its own options, not flags: %j', async (options, message) => {
  await expect(sweep(await loadScenario(BOOK), { shocks, ...options })).rejects.toThrow(message);
});
