// sweep, reverse, paths, trial and size-fund, through the built command line.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { clearfall } from '../serve/built-cli';
import { BOOK, EXAMPLE, PRICES, SHOCKS } from './fixtures/inputs';

const folder = mkdtempSync(join(tmpdir(), 'clearfall-sweep-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

it('gives the same bytes on worker threads', async () => {
  const on = (threads: string) =>
    clearfall(['reverse', ...EXAMPLE, '--defaults', '1', '--json', '--threads', threads]);
  const [one, two] = [await on('1'), await on('2')];
  expect(JSON.parse(one.stdout).frontier.length).toBeGreaterThan(7);
  expect(two).toEqual(one);
});

it('keeps a scenario from its own trial, and says how to name two defaulters', async () => {
  const text =
    'rulebook: 2025-01-02\nmembers: [{ id: A }, { id: B }]\ncontracts: [{ id: X, multiplier: 1, price: 1 }]';
  const book = file('kept.yaml', text);
  const trial = ['trial', book, '--shocks', file('up.csv', 'shock,X\nup,1'), '--shock', 'up'];
  expect((await clearfall([...trial, '--default', 'A', '--out', book])).stderr).toContain(
    'is an input',
  );
  expect(readFileSync(book, 'utf8')).toBe(text);
  expect((await clearfall([...trial, '--default', 'A, B'])).stderr).toContain('repeat --default');
});

it("writes out a member's worst trial, which `run` agrees with", async () => {
  const { worst } = JSON.parse((await clearfall(['sweep', ...EXAMPLE, '--json'])).stdout);
  // BIRCH loses 2,360m on equities, 1,460m past its own. ALDER has 400m of the 600m left in the
  // fund, and of the 760m that is assessed: 400m + 506,666,666.67.
  expect(worst[0]).toMatchObject({
    member: 'ALDER',
    amount: '906666666.67',
    shock: 'equity-crash',
  });
  const out = join(folder, 'trial.yaml');
  const defaults = worst[0].defaults.flatMap((id: string) => ['--default', id]);
  await clearfall(['trial', ...EXAMPLE, '--shock', 'equity-crash', ...defaults, '--out', out]);
  const { charges } = JSON.parse((await clearfall(['run', out, '--json'])).stdout);
  expect(charges.filter(({ party }: { party: string }) => party === 'ALDER')).toMatchObject([
    { amount: '400000000.00' },
    { amount: '506666666.67' },
  ]);
});

it('takes shocks from price history', async () => {
  const prices = file('prices.csv', PRICES);
  const saved = join(folder, 'shocks.csv');
  const options = ['--history', prices, '--factor', '2', '--write-shocks', saved, '--paths', '5'];
  expect((await clearfall(['paths', BOOK, ...options])).stdout).toContain('5 paths of 5 days');
  expect(readFileSync(saved, 'utf8')).toBe('shock,CL,ES\n2024-03-05,-50%,2%\n2024-03-06,10%,0%\n');
});

it('refuses an unknown product before it starts', async () => {
  expect(
    await clearfall(['sweep', BOOK, '--shocks', file('bad.csv', 'shock,CL,ESH6\na,1,1\n')]),
  ).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/bad.csv:1: column 3: "ESH6" is no .*did you mean "ESH5"/),
  });
});

it("ignores the scenario's cycles, but for the date that chooses the rulebook", async () => {
  const cycles = 'cycles: [{ date: 2025-01-04, events: [{ type: default, member: NOBODY }] }, 7]';
  const book = readFileSync(BOOK, 'utf8');
  const swept = (text: string) =>
    clearfall(['sweep', file('cycles.yaml', text), '--shocks', SHOCKS, '--json']);
  const undated = book.replace(/^rulebook:.*$/m, '');
  expect(await swept(book + cycles)).toEqual(await swept(book));
  expect(await swept(undated + cycles)).toEqual(await swept(`${undated}rulebook: 2025-01-04`));
  expect((await swept(`${undated}cycles: [{ date: soon }]`)).stderr).toContain('cycles[0].date');
  expect((await swept(`${undated}cycles: [{}]`)).stderr).toContain('has no "date"');
});

it('takes a multiple below 1 as the largest', async () => {
  const { stdout } = await clearfall(['reverse', ...EXAMPLE, '--defaults', '1', '--up-to', '0.5']);
  expect(stdout).toContain('over 0.5');
});

it('sizes the IRS fund as a members table', async () => {
  const options = ['--date', '31 Jan 2025', '--non-payers', '0', '--out', '-'];
  const { stdout } = await clearfall(['size-fund', 'examples/size-fund/members.csv', ...options]);
  expect(stdout).toMatch(
    /^id,name,irsFund,irsMaxAssessment\nALDER,Alder Fictional Bank,300000000.00,90000000.00\n/,
  );
});
