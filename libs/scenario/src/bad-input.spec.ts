import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CURVE, EVERYTHING } from './fixtures/everything';
import { BOOK, LEAST, problems } from './fixtures/load';

const DATED = `${BOOK}rulebook: 2020-04-20\n`;
const member = (fields: string): string => `rulebook: 2020-04-20\nmembers: [{ ${fields} }]`;
const contract = (fields: string): string => `${LEAST}contracts: [{ id: X, ${fields} }]\n`;
const cycles = (list: string): string => `${BOOK}cycles: [${list}]`;
const event = (fields: string, date = '2020-04-20'): string =>
  cycles(`{ date: ${date}, events: [{ type: default, member: A }, { ${fields} }] }`);
const held = (...rows: string[]): string =>
  `${DATED}positions: [${rows.map((row) => row.replace(/(.*) (.*) (.*)/, '{ account: $1, contract: $2, quantity: $3 }')).join()}]`;
const SWAP = 'swap: { notional: 1m, fixedRate: 2, start: 2020-01-02, end: 2025-01-02 }';
const MARKET = `swapMarket: { date: 2020-04-20, curve: ${CURVE} }\n`;

describe('one mistake gives one problem', () => {
  // prettier-ignore
  it.each([
    ['', 'is empty'],
    ['id,baseFund\nA,1', 'is not a scenario'],
    ['rulebook: 2020-04-20', 'there are no "members"'],
    [`${LEAST}---\nname: B`, 'holds a second document'],
    [`${LEAST}accounts:\n\t- { id: X }`, 'indent with spaces'],
    [`\`\`\`yaml\n${LEAST}\`\`\``, 'delete the lines of'],
    [`name: x\n${LEAST.replace(': ', ':\u00a0')}`, 'no-break space'],
    ['{"rulebook":"2020-04-20","members":[{"id":"A"}],\n  // why\n  "name": "x"}', 'a comment begins with #'],
    [`${LEAST}name: !!js/function x`, 'tags are not read'],
    [`${LEAST}name: &a [*a]`, 'names no anchor'],
    [`${LEAST}cycels: []`, 'unknown key "cycels" (did you mean "cycles"?)'],
    [`${LEAST}rulebook: 2020-04-21`, '"rulebook" is given twice (it is also on line 1)'],
    ['{"rulebook":"2020-04-20","members":[{"id":"A","id":"B"}]}', '"id" is given twice'],
    ['rulebook: 2020-04-20\nmembers: { A: { baseFund: 1 } }', 'must be a list of rows'],
    [`${LEAST}overrides: { baseContributon: 1 }`, 'did you mean "baseContribution"?'],
    [`${LEAST}overrides: { haircutDays: 0 }`, 'must be 1 or more'],
    [`${LEAST}overrides: { haircutDays: 6 }`, 'at most 5'],
    [`${LEAST}readings: { repayHaircutsFirst: maybe }`, 'not true or false'],
    ['rulebook: 2011-03-01\nmembers: [{ id: A }]', 'no rulebook for 2011-03-01'],
    ['rulebook: 2014\nmembers: [{ id: A }]', 'or 2014-proposal'],
    [BOOK, 'must name its rulebook'],
    [member('baseFund: 1'), '"id" is missing'],
    [member('id: A }, { id: A'), '"A" is listed twice in "members"'],
    [member('id: CME'), 'stands for the clearing house'],
    [member('id: __proto__'), 'cannot be an id'],
    [member('id: "A\\e[2J"'), '"A\\u001b[2J" holds a control character'],
    [member('id: A, baseFund: -1'), 'is negative'],
    [member('id: A, baseFund: 0.001'), 'fraction of a cent'],
    [member('id: A, baseFund: '), 'has no value'],
    [member('id: A, baseFund: 1,250'), 'put a number with commas in quotes'],
    [member('id: A, baseFund: "1.250"'), 'could be 1.25 or 1250 (write it like'],
    [member('id: A, baseFund: 1m, baseFundByClass: { cds: 2m }'), 'more than the baseFund'],
    [member('id: A, carries: { B: 60%, C: 0.41 } }, { id: B }, { id: C'), 'add up to more than 1'],
    [member('id: A, carries: { A: 0.5 }'), 'cannot carry itself'],
    [`${LEAST}accounts: [{ id: A/futures, member: B }]`, 'stands for a group'],
    [`${LEAST}accounts: [{ id: X, member: A, class: customer }]`, 'not one of house, futures-customer'],
    [`${LEAST}accounts: [{ id: X, member: A, productClass: cds }]`, 'unknown product class "cds"'],
    [`${LEAST}accounts: [{ id: X, member: A, productClass: all }]`, 'only a loss'],
    [contract('price: 1'), '"multiplier" is missing'],
    [contract('price: 1, multiplier: 0'), 'must be above zero'],
    [contract('price: 1, multiplier: 1, currency: EUR'), 'no rate for EUR'],
    [contract(SWAP), 'needs the scenario\'s "swapMarket"'],
    [contract(`${SWAP}, waterfall: base`) + MARKET, 'a swap is cleared in IRS'],
    [contract(`${SWAP}, currency: EUR`) + MARKET, 'only dollar swaps'],
    [contract(SWAP) + MARKET.replace('ON: 0.5, ', ''), 'the curve lacks ON'],
    [`${contract(SWAP)}${MARKET}cycles: [{ date: 2020-04-20 }]`, 'after the date of "swapMarket"'],
    [`${contract(SWAP)}${MARKET}cycles: [{ date: 2020-04-21, prices: { X: 1 } }]`, 'is a swap'],
    [held('A-house CLK0 1.5'), 'not a whole number'],
    [held('A-house CLK0 3', 'B-house CLK0 -2'), '3 long against 2 short'],
    [held('A-hose CLK0 3'), 'unknown account "A-hose" (did you mean "A-house"?)'],
    [held('A-house CLK0 3', 'B-irs CLK0 -3'), '"B-irs" is in IRS, but contract "CLK0" is in Base'],
    [held(...Array<string>(3).fill('A-house CLK0 999999999999999')), 'pass the limit'],
    [cycles('{ date: 2020-02-30 }'), 'impossible date'],
    [cycles('{ date: 03/04/2020 }'), 'write it as YYYY-MM-DD'],
    [cycles('{ date: 2020-11-26 }'), 'Thanksgiving'],
    [cycles('{ date: 2020-04-19 }'), 'a Sunday, not a Business Day (the next one is 2020-04-20)'],
    [cycles('{ date: 2008-09-15 }'), 'starts before 2011-03-02'],
    [cycles('{ date: 2020-04-21 }, { date: 2020-04-20 }'), 'comes after 2020-04-21'],
    [cycles('{ date: 2020-04-20 }, { date: 2020-04-20, session: intraday }'), 'had its end-of-day'],
    [cycles('{ date: 2020-04-20, prices: { CL: 1 } }'), 'that is a product'],
    [cycles('{ date: 2020-04-20, prices: { CLK0: 1,250.5 } }'), 'commas in quotes'],
    [cycles('{ date: 2020-04-20, curve: { 5Y: 1 } }'), 'needs the scenario\'s "swapMarket"'],
    [cycles('{ date: 2020-04-20, variation: { A-house: 1 } }'), 'Base variation nets to 1.00'],
    [cycles('{ date: 2020-04-20, variation: { A-house: 1, B-house: x } }'), 'not an amount'],
    [event('type: defualt, member: B'), 'did you mean "default"?'],
    [event('member: B'), '"type" is missing'],
    [event('type: loss, account: A, amount: 1'), 'that is a member: did you mean "A-house"?'],
    [event('type: loss, account: B-house, amount: 1'), '"B", which is not in default'],
    [event('type: recovery, default: B, amount: 1'), 'member "B" is not in default'],
    [event('type: default, member: A, customers: [B-c1]'), 'an account of "B", not of "A"'],
    [event('type: default, member: A, customers: [A-house]'), 'is a house account'],
    [event('type: contribution, party: B-house, amount: 1'), 'name the member instead'],
    [event('type: contribution, party: B, amount: 1', '2016-12-09'), 'came in on 2016-12-12'],
    [event('type: haircut-days, days: 6'), '1 to 5 Business Days'],
    [event('type: tear-up, waterfall: irs, products: [CL]'), 'has no IRS contract'],
    [event('type: auction, accounts: [], bids: {}'), 'must list 1 or more'],
    [event('type: auction, accounts: [A-house, A-house], bids: {}'), 'listed twice'],
    [event('type: auction, accounts: [A-house], bids: { B: 1 }, winner: B-c1'), 'made no bid'],
    [event('type: auction, accounts: [A-house], bids: { B: 1 }').replace(/.*B-house.*\n/, ''), 'no house account in Base'],
    [event('type: sale, account: A-house, contract: CLK0, price: 1, buyer: B-irs'), 'is in IRS'],
    [event('type: port, accounts: [A-house], to: B'), "not a customer's"],
    [event('type: voluntary-tear-up, account: B-c1, contract: CLK0'), 'only with its consent'],
    [event('type: hedge, default: A, shortfalls: {}, trades: [{ currency: EUR, performanceBond: 1, notional: 1, awards: { B: 1 } }]'), 'does not hold'],
  ])('%#: %j', async (text, message) => {
    expect(await problems(text)).toEqual([expect.stringContaining(message)]);
  });
});

it('allows what only the computation can judge', async () => {
  const loss = event('type: loss, account: B-house, amount: 1');
  expect(await problems(loss.replace('baseFund: 300m', 'liquidity: 0'))).toEqual([]);
  const ported =
    'type: port, accounts: [A-c1], to: B }, { type: default, member: B, customers: [A-c1]';
  expect(await problems(event(ported))).toEqual([]);
});

it('reports every problem, by file and line', async () => {
  const text = `members:
  - { id: Alpha, basefund: 1m }
  - { id: B, baseFund: -1m }
accounts: accounts.csv
cycles:
  - date: 2020-12-25
    events:
      - type: default
        member: Alpah`;
  expect(await problems(text, { 'accounts.csv': 'Account,Firm\nB-house,B\nX,Gamma' })).toEqual([
    's.yaml:2: members[0].basefund: unknown key "basefund" (did you mean "baseFund"?)',
    's.yaml:3: members[1].baseFund: "-1m" is negative, and this amount cannot be',
    's.yaml:6: cycles[0].date: 2020-12-25 is Christmas Day, not a Business Day (the next one is 2020-12-28)',
    's.yaml:9: cycles[0].events[0].member: unknown member "Alpah" (did you mean "Alpha"?)',
    'accounts.csv:3: column "Firm": unknown member "Gamma" (it is not in "members")',
  ]);
});

describe('limits', () => {
  it('lists a hundred problems, and counts the rest', async () => {
    const found = await problems(`${LEAST}accounts:\n${'- { member: A }\n'.repeat(130)}`);
    expect(found).toHaveLength(101);
    expect(found.at(-1)).toBe('s.yaml: and 30 more, not listed');
  });

  it.each(['[', '{"a":', '{a: ', '- '])('refuses %j nested too deep', async (opener) => {
    expect(await problems(opener.repeat(100_000))).toEqual([
      expect.stringContaining('nested deeper'),
    ]);
  });

  it('refuses aliases that multiply', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`,
    );
    expect(await problems(`a0: &a0 x\n${levels.join('\n')}`)).toEqual([
      expect.stringContaining('aliases add more than the limit'),
    ]);
  });

  it('refuses a chain of merges that nests too deep', async () => {
    const chain = Array.from({ length: 500 }, (_, n) => `- &a${n + 1} { <<: *a${n} }`);
    expect(await problems(`members:\n- &a0 { id: A }\n${chain.join('\n')}`)).toEqual([
      expect.stringContaining('nested deeper'),
    ]);
  });

  it('refuses one file named too often', async () => {
    const positions = `positions: [${'p,'.repeat(2001)}]`;
    expect(await problems(LEAST + positions)).toEqual([
      expect.stringContaining('limit of 2,000 files'),
    ]);
  });

  it('refuses too many cycles', async () => {
    const many = cycles('{ date: 2020-04-20, session: intraday },'.repeat(10_001));
    expect(await problems(many)).toEqual([expect.stringContaining('limit of 10,000 cycles')]);
  });
});

it('gives a scenario or problems for any damage to one, and never a crash', async () => {
  const { load } = await import('js-yaml');
  const json = JSON.stringify(load(EVERYTHING));
  const junk = fc.constantFrom(
    '',
    ...'{}[],:"\\\n-&*~',
    '[]',
    '{}',
    'null',
    '[[]]',
    '-1',
    'x',
    '{a: 1}',
  );
  const cut = fc.tuple(fc.constantFrom(EVERYTHING, json), fc.nat(), fc.nat(4), junk, fc.boolean());
  let refused = 0;
  for (const [text, where, length, insert, wholeWord] of fc.sample(cut, {
    seed: 3,
    numRuns: 600,
  })) {
    const parts = wholeWord ? text.split(/("[^"]*"|\[[^[\]]*\]|[\w.-]+)/) : [...text];
    parts.splice((where % parts.length) | 1, wholeWord ? 1 : length, insert);
    if ((await problems(parts.join(''))).length > 0) refused++;
  }
  expect(refused).toBeGreaterThan(300);
});
